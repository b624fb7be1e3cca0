using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;
using ServerApp.Components;

namespace Scenarios;

[TestClass]
public class CircuitTests : SafePageTest
{
    [TestMethod]
    [DataRow("0")]
    [DataRow("1")]
    public async Task What_SafeTest_runs_on_a_circuit_has_the_circuits_culture(string reusesPage)
    {
        var disposedIn = "";
        await OtherTest.RunAsync(
            async test =>
            {
                CultureInfo.CurrentCulture = new("fr-FR");
                var label = "first";
                var view = await test.RenderAsync(markup => markup.AddContent(0, $"{1.5m} {label}"));
                label = "second";
                await EventCallback.Factory.Create(test, () => { }).InvokeAsync();
                await Expect(view).ToHaveTextAsync("1,5 second");

                view = await test.RenderAsync<Leaver>(p => p.Add(l => l.OnDispose, _ => Task.FromResult(disposedIn = CultureInfo.CurrentCulture.Name)));
                await Expect(view).ToHaveTextAsync("1.234,5");

                Assert.AreEqual("de-DE de-DE", await test.BridgeAsync((Leaver _) => CultureInfo.CurrentCulture.Name + " " + CultureInfo.CurrentUICulture.Name));
                Assert.AreEqual("fr-FR", CultureInfo.CurrentCulture.Name);
            },
            new() { ["SAFETEST_REUSE_PAGE"] = reusesPage },
            new() { Locale = "de-DE" });

        Assert.AreEqual("de-DE", disposedIn);
    }

    [TestMethod]
    public Task A_call_to_a_browser_that_has_left_is_no_crash() =>
        FailsAfterLeavingAsync<JSDisconnectedException>((leaver, note) =>
            leaver.Add(l => l.OnDispose, js => note(async () => await js.InvokeVoidAsync("console.log", "bye"))));

    [TestMethod]
    public Task Work_that_outlives_the_services_of_a_circuit_that_the_browser_has_left_is_no_crash()
    {
        var left = new TaskCompletionSource();
        return FailsAfterLeavingAsync<ObjectDisposedException>((leaver, note) => leaver
            .Add(l => l.OnDispose, _ => Task.FromResult(left.TrySetResult()))
            .Add(l => l.OnStart, services => note(async () =>
            {
                await left.Task;
                while (services.GetService<IJSRuntime>() is not null)
                {
                    await Task.Yield();
                }
            })));
    }

    [TestMethod]
    public async Task A_test_can_still_expect_the_exception_of_a_lost_browser()
    {
        var crash = ExpectCrash<JSDisconnectedException>();
        await RenderAsync<Leaver>(p => p.Add(l => l.OnDispose, js => js.InvokeVoidAsync("console.log", "bye").AsTask()));

        await Page.GotoAsync("/order");

        Assert.Contains("the circuit has disconnected", (await crash.WaitAsync()).Message);
    }

    [TestMethod]
    public async Task A_components_own_exception_in_Dispose_is_a_crash_also_after_the_browser_has_left()
    {
        var crash = ExpectCrash<ObjectDisposedException>();
        await RenderAsync<Leaver>(p => p.Add(l => l.OnDispose, _ => throw new ObjectDisposedException("timer")));

        await Page.GotoAsync("/order");

        Assert.AreEqual("timer", (await crash.WaitAsync()).ObjectName);
    }

    [TestMethod]
    [DataRow("mount")]
    [DataRow("app")]
    [DataRow("long polling")]
    public async Task A_circuit_that_comes_through_a_service_fails_the_test_and_says_why(string how)
    {
        await using var service = new SignalRService(AppUrl);

        var failure = await Assert.ThrowsAsync<SafeTestException>(() => OtherTest.RunAsync(async test =>
        {
            await service.TakeCircuitsOfAsync(test.Page);
            await (how == "long polling" ? test.Page.AddInitScriptAsync("delete window.WebSocket") : Task.CompletedTask);
            await (how == "app" ? test.RenderAsync("/") : test.RenderAsync<Greeter>());
        }, options: new() { BypassCSP = true }));

        Assert.Contains("The page's circuit belongs to no test", failure.Message);
        Assert.Contains("Azure SignalR", failure.Message);
    }

    /// <summary>Leaves a mount, and returns once Blazor has dealt with the exception of the work that is given to <c>note</c>.</summary>
    private async Task FailsAfterLeavingAsync<TException>(Action<ComponentParameters<Leaver>, Func<Func<Task>, Task>> arrange)
    {
        var failed = new TaskCompletionSource<(Exception Error, SynchronizationContext Circuit)>(TaskCreationOptions.RunContinuationsAsynchronously);
        await RenderAsync<Leaver>(p => arrange(p, NoteAsync));

        await Page.GotoAsync("/order");

        var (error, circuit) = await failed.Task;
        circuit.Send(_ => { }, null);
        Assert.IsInstanceOfType<TException>(error);
        await Expect(Page.GetByLabel("Wish")).ToBeVisibleAsync();

        async Task NoteAsync(Func<Task> work)
        {
            try
            {
                await work();
            }
            catch (Exception exception)
            {
                failed.SetResult((exception, SynchronizationContext.Current));
                throw;
            }
        }
    }
}
