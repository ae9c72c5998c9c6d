export const RecommendationsScreen = () => <h1>Recommendations</h1>;
