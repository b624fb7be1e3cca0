namespace SafeTest.Report.Tests.Adapters;

[TestClass]
public class OwnsAppTests
{
    [TestMethod]
    [EachFramework]
    public async Task A_test_that_owns_the_app_reaches_its_worker_and_runs_alone_in_a_parallel_run(Framework framework)
    {
        var run = await framework.RunAsync(Runner.TestingPlatform, "Owning");

        run.Outcomes.AllPass(7);
        var running = new List<string>();
        foreach (var words in run.Journal().Select(line => line.Split(' ', 2)))
        {
            if (words[0] == "start")
            {
                running.Add(words[1]);
                Assert.IsFalse(running.Count > 1 && running.Exists(name => name.Contains("owner")), $"These ran at once: {string.Join(", ", running)}");
            }
            else if (words[0] == "end")
            {
                running.Remove(words[1]);
            }
        }
    }
}
