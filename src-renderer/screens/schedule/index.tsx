export const ScheduleScreen = () => <h1>Schedule</h1>;
