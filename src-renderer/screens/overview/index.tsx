export const OverviewScreen = () => <h1>Overview</h1>;
