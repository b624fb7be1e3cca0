using SafeTest.Lifecycle;
using SafeTest.Report.Format;

namespace SafeTest.Report.Tests.Runs;

[TestClass]
public class CleanUpTests
{
    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public async Task A_step_that_throws_fails_the_test_and_the_page_worker_and_result_are_still_seen_to(bool reusesPage)
    {
        var service = new Service();
        IPage page = null;

        var (result, _, thrown) = await InnerTest.RunAsync(async test =>
        {
            page = test.Page;
            await test.RegisterService(Guid.NewGuid().ToString(), () => Task.FromResult(service));
            test.Session.State.HeldCalls.OnRelease(() => throw new FormatException("The release broke."));
        }, reusesPage);

        Assert.AreEqual("The release broke.", thrown.Message);
        Assert.AreEqual((Status.Failed, "FormatException: The release broke."), (result.Status, result.Errors[0].Message));
        Assert.IsTrue(page.IsClosed);
        Assert.IsTrue(service.WasReset);
    }

    [TestMethod]
    public async Task A_service_that_cannot_be_reset_is_disposed_and_the_report_has_the_failure()
    {
        var service = new Service { Fault = new FormatException("The reset broke.") };

        var (result, _, thrown) = await InnerTest.RunAsync(test => test.RegisterService(Guid.NewGuid().ToString(), () => Task.FromResult(service)));

        Assert.AreSame(service.Fault, thrown);
        Assert.AreEqual(Status.Failed, result.Status);
        Assert.IsTrue(service.WasDisposed);
    }

    private sealed class Service
    {
        public Exception Fault { get; init; }

        public bool WasReset { get; private set; }

        public bool WasDisposed { get; private set; }

        public Task ResetAsync()
        {
            WasReset = true;
            return Fault is null ? Task.CompletedTask : Task.FromException(Fault);
        }

        public Task DisposeAsync() => Task.FromResult(WasDisposed = true);
    }
}
