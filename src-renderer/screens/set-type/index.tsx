export const SetTypeScreen = () => <h1>SetType</h1>;
