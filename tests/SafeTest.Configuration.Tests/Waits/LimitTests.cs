using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebSockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Parts;
using SafeTest.Browsers.Driver;
using SafeTest.Core.Hooks;
using SafeTest.Core.Waits;
using SafeTest.Lifecycle;

namespace SafeTest.Configuration.Tests;

/// <summary>The limit is the process's, so these run alone. They make it short only once what has to answer has started.</summary>
[TestClass]
[DoNotParallelize]
public class LimitTests
{
    private const string Name = "SAFETEST_WAIT_TIMEOUT";

    private static readonly TimeSpan Short = TimeSpan.FromMilliseconds(100);
    private static readonly Task Never = new TaskCompletionSource().Task;

    [TestCleanup]
    public void Restore() => WaitLimit.Length = WaitLimit.Default;

    [TestMethod]
    public void The_setting_is_whole_seconds_and_ten_minutes_by_default()
    {
        Assert.AreEqual(TimeSpan.FromMinutes(10), WaitLimit.Read(Given.Settings()));
        Assert.AreEqual(TimeSpan.FromSeconds(90), WaitLimit.Read(Given.Settings($"{Name}=90")));
        Assert.AreEqual(TimeSpan.Zero, WaitLimit.Read(Given.Settings($"{Name}=0")));
        Assert.Contains("or 0 for no limit", Assert.Throws<SafeTestException>(() => WaitLimit.Read(Given.Settings($"{Name}=-1"))).Message);
    }

    [TestMethod]
    public async Task A_wait_outlasts_a_limit_that_is_raised_lifted_or_off_and_one_during_a_pause()
    {
        await OutlastsAsync(() => WaitLimit.Length = TimeSpan.Zero);
        await OutlastsAsync(() => WaitLimit.Length = TimeSpan.FromSeconds(int.MaxValue));
        await Task.Run(() => OutlastsAsync(WaitLimit.Lift));

        var pause = new TaskCompletionSource();
        await OutlastsAsync(() => _ = WaitLimit.PauseDuringAsync(pause.Task));
        pause.SetResult();

        var before = Environment.GetEnvironmentVariable("PWDEBUG");
        try
        {
            await OutlastsAsync(() => Environment.SetEnvironmentVariable("PWDEBUG", "1"));
        }
        finally
        {
            Environment.SetEnvironmentVariable("PWDEBUG", before);
        }

        await RunsOutAsync("an answer", () => WaitLimit.WaitAsync(Never, "an answer"));

        static Task OutlastsAsync(Action change)
        {
            WaitLimit.Length = Short;
            change();
            return WaitLimit.WaitAsync(Task.Delay(2 * Short), "slow work");
        }
    }

    [TestMethod]
    public async Task A_hook_that_blocks_is_named_and_the_other_clean_up_hooks_still_run()
    {
        var release = new TaskCompletionSource();
        var hasRun = new TaskCompletionSource();
        var hooks = new Hooks<int>("AfterAll");
        hooks.Add(_ => Task.FromResult(hasRun.TrySetResult()));
        hooks.Add(_ => Task.FromResult(release.Task.Wait(Timeout.Infinite)));
        WaitLimit.Length = Short;

        var errors = await hooks.CleanUpAsync(0);
        await hasRun.Task.WaitAsync(TimeSpan.FromMinutes(1));
        var failure = await Assert.ThrowsAsync<SafeTestException>(() => hooks.PrepareAsync(0));
        release.SetResult();

        Assert.AreEqual($"SafeTest has waited 0.1 s for the AfterAll hook. If that needs longer, raise {Name}, or set it to 0 for no limit.", errors[0].Message);
        Assert.Contains(errors[0].Message, failure.Message);
    }

    [TestMethod]
    public async Task A_test_whose_clean_up_hangs_ends_is_reported_and_frees_its_turn()
    {
        var report = Repo.NewFolder();

        var failure = await Assert.ThrowsAsync<AggregateException>(() => Task.Run(() => new HangingTest(report).RunAsync()));

        var result = File.ReadAllText(Directory.GetFiles(report, "0001-*.json", SearchOption.AllDirectories).Single());
        foreach (var awaited in new[] { "waited 1 s for the AfterTest hook", "waited 1 s for DisposeAsync of the service" })
        {
            Assert.Contains(awaited, failure.Message);
            Assert.Contains(awaited, result);
        }

        await Task.Run(() => new HangingTest(report).OwnAppAsync()).WaitAsync(TimeSpan.FromMinutes(1));
    }

    [TestMethod]
    public Task A_class_whose_options_or_service_never_come_fails() => InnerTest.RunAsync([], async test =>
    {
        await RunsOutAsync("the factory of the service 'db'", () => test.RegisterService("db", () => new TaskCompletionSource<string>().Task));

        test.Launching = new TaskCompletionSource<BrowserTypeLaunchOptions>().Task;
        await RunsOutAsync("the test class's LaunchOptionsAsync", () => Task.FromResult(test.Browser));
    });

    [TestMethod]
    public Task A_call_with_no_answer_fails_and_its_late_answer_does_no_harm() => InnerTest.RunAsync([], async test =>
    {
        var page = test.Page;

        await RunsOutAsync("the answer to Playwright's call Frame.evaluateExpression", () => page.EvaluateAsync("new Promise(end => window.end = end)"));

        await page.EvaluateAsync("window.end()");
        Assert.AreEqual(2, await page.EvaluateAsync<int>("1 + 1"));
    });

    [TestMethod]
    public Task A_call_keeps_the_time_that_the_test_has_given_it() => InnerTest.RunAsync([], async test =>
    {
        var page = test.Page;
        WaitLimit.Length = Short;
        Task[] calls =
        [
            page.WaitForFunctionAsync("window.isDone", null, new() { Timeout = 0 }),
            page.WaitForFunctionAsync("window.isDone", null, new() { Timeout = 60_000 }),
        ];
        var sleeping = page.WaitForTimeoutAsync(60_000);

        await RunsOutAsync("the answer", () => page.EvaluateAsync("new Promise(() => {})"));

        await page.EvaluateAsync("window.isDone = true");
        await Task.WhenAll(calls);
        Assert.IsFalse(sleeping.IsCompleted);
    });

    [TestMethod]
    public async Task A_browser_that_gives_no_context_is_not_used_again()
    {
        IBrowser stuck = null;
        await InnerTest.RunAsync([], async test =>
        {
            stuck = test.Browser;
            WaitLimit.Length = TimeSpan.FromTicks(1);
            await Assert.ThrowsAsync<TimeoutException>(() => stuck.NewContextAsync());
            Restore();
        });

        await InnerTest.RunAsync([], test => Task.Run(() => Assert.AreNotSame(stuck, test.Page.Context.Browser)));
        await stuck.CloseAsync();
    }

    [TestMethod]
    public async Task A_bridge_that_never_returns_fails_and_a_held_call_stays_held()
    {
        (string, string)[] settings = [(Name, null)];
        await InnerTest.RunAsync(settings, async test =>
        {
            var held = Overrides.Catalog.LoadAsync.Pending();
            var view = await test.RenderAsync<LoadMore>();
            settings[0] = (Name, "1");

            var error = await Assert.ThrowsAsync<TimeoutException>(() => test.BridgeAsync((LoadMore list) => list.LoadMoreAsync(1)));

            Restore();
            Assert.Contains("waited 1 s for BridgeAsync on LoadMore", error.Message);
            held.Resolve([]);
            await Assertions.Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("ready");
        });
    }

    [TestMethod]
    public async Task A_running_app_that_keeps_the_link_open_and_never_answers_fails_its_test()
    {
        var sockets = new WebSocketMiddleware(ListenInSilenceAsync, Options.Create(new WebSocketOptions()), NullLoggerFactory.Instance);
        await using var app = await StandIn.StartAsync(sockets.Invoke);
        (string, string)[] settings = [(Name, "1"), ("SAFETEST_URL", app.Urls.Single()), ("SAFETEST_KEY", Guid.NewGuid().ToString("N"))];

        var atEnd = await Assert.ThrowsAsync<TimeoutException>(() => InnerTest.RunAsync(settings, test =>
        {
            Assert.Contains("to answer the request 'describe'", Assert.Throws<TimeoutException>(() => test.AppUrl).Message);
            return Task.CompletedTask;
        }));

        Assert.Contains($"the app at {app.Urls.Single()}/ to answer the request 'end'", atEnd.Message);

        static async Task ListenInSilenceAsync(HttpContext context)
        {
            context.Response.Headers["X-SafeTest-Version"] = context.Request.Headers["X-SafeTest-Version"];
            using var socket = await context.WebSockets.AcceptWebSocketAsync();
            while (socket.CloseStatus is null)
            {
                await socket.ReceiveAsync(new byte[4096], context.RequestAborted);
            }
        }
    }

    [TestMethod]
    public Task A_program_that_stays_silent_is_given_up() => RunsOutAsync(
        "the installer",
        () => ChildProcess.RunAsync(new ProcessStartInfo(DriverFiles.Node, ["-e", "setTimeout(() => {}, 60000)"]), "the installer"));

    private static async Task RunsOutAsync(string awaited, Func<Task> wait)
    {
        WaitLimit.Length = Short;
        var error = await Assert.ThrowsAsync<TimeoutException>(wait);
        WaitLimit.Length = WaitLimit.Default;
        Assert.StartsWith($"SafeTest has waited 0.1 s for {awaited}", error.Message);
    }
}
