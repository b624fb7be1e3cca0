using SafeTest.Lifecycle;

namespace SafeTest.Report.Tests.Runs;

[TestClass]
public class HintTests
{
    [TestMethod]
    [DataRow(true, "The mount was static.")]
    [DataRow(false, "")]
    public async Task A_hint_is_shown_once_and_only_for_a_failure(bool fails, string notes)
    {
        var (result, _, _) = await InnerTest.RunAsync(test =>
        {
            var hints = test.Session.State.Evidence.FailureHints;
            hints.Enqueue("The mount was static.");
            hints.Enqueue("The mount was static.");
            return fails ? Task.FromException(new TimeoutException()) : Task.CompletedTask;
        });

        Assert.AreEqual(notes, string.Concat(result.Notes));
    }
}
