using System.Runtime.InteropServices;
using SafeTest.Sessions;

namespace SafeTest.Report.Tests.Storage;

[TestClass]
public class BusyFileTests
{
    private const int AccessDenied = unchecked((int)0x80070005);

    [TestMethod]
    [DataRow("Windows", unchecked((int)0x80070020), true)]
    [DataRow("Windows", unchecked((int)0x80070021), true)]
    [DataRow("Windows", AccessDenied, true)]
    [DataRow("Windows", unchecked((int)0x80070070), false)]
    [DataRow("Linux", 11, true)]
    [DataRow("Linux", AccessDenied, false)]
    [DataRow("OSX", 35, true)]
    [DataRow("OSX", 11, false)]
    public void A_step_is_repeated_only_if_the_system_says_that_its_file_is_in_use(string platform, int code, bool isRepeated)
    {
        var errors = new Queue<Exception>([code == AccessDenied ? new UnauthorizedAccessException() : new IOException("", code)]);
        string Run() => new BusyFiles(OSPlatform.Create(platform)).Retry(() => errors.TryDequeue(out var error) ? throw error : "done");

        if (isRepeated)
        {
            Assert.AreEqual("done", Run());
        }
        else
        {
            Assert.AreSame(errors.Peek(), Assert.Throws<Exception>(Run));
        }
    }

    [TestMethod]
    public async Task The_page_is_not_read_while_another_run_has_the_lock()
    {
        var folder = Sample.Report(Sample.Test("Old"));
        var page = File.ReadAllText(folder.Index);
        Task<RunWriter> beginning;
        using (FolderLock.Take(Path.Combine(folder.Runs, "safetest.lock")))
        {
            File.WriteAllText(folder.Index, "half a page");
            beginning = Task.Run(() => folder.Begin(new("Shop", null)));
            await Task.WhenAny(beginning, Task.Delay(200));
            File.WriteAllText(folder.Index, page);
        }

        using var run = await beginning;

        Assert.Contains(Path.GetFileName(run.Folder), File.ReadAllText(folder.Index));
    }

    [TestMethod]
    public async Task A_page_that_was_busy_for_one_test_does_not_cost_the_next_its_result()
    {
        var folder = Sample.Report(Sample.Test("Old"));
        using (File.Open(folder.Index, FileMode.Open, FileAccess.Read, FileShare.None))
        {
            Assert.Contains("cannot write its report", await Task.Run(() => new EmptyTest(folder.Root).EndAsync()));
        }

        Assert.AreEqual("", await Task.Run(() => new EmptyTest(folder.Root).EndAsync()));
        Assert.HasCount(1, Directory.GetFiles(folder.Runs, "0001-EndAsync.json", SearchOption.AllDirectories));
    }

    private sealed class EmptyTest(string report) : SafePageTestBase
    {
        /// <returns>The test's output.</returns>
        public async Task<string> EndAsync()
        {
            var output = "";
            await EndTestAsync(new TestEnding { HasFailed = false, Write = line => output += line });
            return output;
        }

        protected override TestDescription DescribeTest() => new(GetType(), nameof(EndAsync), null, "Empty test");

        protected override string ReadRunnerSetting(string name) => name == "SAFETEST_ARTIFACTS" ? report : null;
    }
}
