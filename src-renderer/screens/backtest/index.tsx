export const BacktestScreen = () => <h1>Backtest</h1>;
