export const HelpScreen = () => <h1>Help</h1>;
