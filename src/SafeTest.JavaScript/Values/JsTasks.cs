using SafeTest.Core.Points;

namespace SafeTest.JavaScript.Values;

internal static class JsTasks
{
    /// <summary>A promise's rejection is the page's to handle. It is no stray exception if the test never awaits its copy.</summary>
    public static T Observed<T>(T task)
        where T : Task => LambdaWatch.Observe(task, _ => { });
}
