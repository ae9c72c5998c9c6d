export const BudgetScreen = () => <h1>Budget</h1>;
