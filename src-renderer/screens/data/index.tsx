export const DataScreen = () => <h1>Data</h1>;
