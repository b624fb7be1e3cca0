using Microsoft.Extensions.DependencyInjection;

namespace Scenarios;

/// <summary>Each of these runs a second test beside itself, so that the two are sure to overlap.</summary>
[TestClass]
public class TwoTestScenarios : SafePageTest
{
    private readonly string topic = Guid.NewGuid().ToString();

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public async Task A_singletons_event_is_handled_as_the_test_that_owns_the_circuit(bool raisedOnACircuit)
    {
        var greeting = Overrides.Texts.Greeting.Returns("listener");
        var view = await RenderAsync<Listener>(p => p.Add(l => l.Hears, topic));

        await OtherTest.RunAsync(async other =>
        {
            var raisers = Overrides.Texts.Greeting.Returns("raiser");
            if (raisedOnACircuit)
            {
                await (await other.RenderAsync<Listener>(p => p.Add(l => l.Raises, topic))).GetByText("Raise").ClickAsync();
            }
            else
            {
                other.AppServices.GetRequiredService<Ticker>().Tick(topic);
            }

            await Expect(view.Locator("p")).ToHaveTextAsync(["listener and listener", "listener", "listener"]);
            await Expect(raisers).Not.ToHaveBeenCalledAsync();
        });

        await Expect(greeting).ToHaveBeenCalledTimesAsync(4);
    }

    [TestMethod]
    public async Task An_async_handler_that_another_test_awaits_runs_as_the_test_that_owns_the_circuit()
    {
        Overrides.Texts.Greeting.Returns("listener");
        await RenderAsync<Listener>(p => p.Add(l => l.Hears, topic));

        await OtherTest.RunAsync(async other =>
        {
            Overrides.Texts.Greeting.Returns("asker");
            var answer = await other.AppServices.GetRequiredService<Ticker>().Answers[topic]();
            Assert.AreEqual(($"{topic}: listener and listener", "asker"), (answer, Texts.Greeting));
        });
    }

    [TestMethod]
    public async Task Work_that_another_test_dispatches_to_a_circuit_belongs_to_the_circuit()
    {
        Overrides.Texts.Greeting.Returns("owner");
        Dispatching component = null;
        var view = await RenderAsync<Dispatching>(p => p.Add(d => d.OnReady, ready => component = ready));

        await OtherTest.RunAsync(_ =>
        {
            Overrides.Texts.Greeting.Returns("caller");
            return component.ReadAsync();
        });

        await Expect(view).ToHaveTextAsync("owner and owner");
    }

    [TestMethod]
    public async Task Each_test_gets_its_own_replacement_of_a_service()
    {
        var mine = new Cart { Items = { "mine" } };
        ReplaceService(mine);

        await OtherTest.RunAsync(async other =>
        {
            other.ReplaceService<Cart>(_ => new Cart { Items = { "theirs" } });
            await Expect(await other.RenderAsync<CartView>()).ToHaveTextAsync("theirs");
            await OtherTest.RunAsync(async third => await Expect((await third.RenderAsync<CartView>()).Locator("p")).ToBeEmptyAsync());
        });

        await Expect(await RenderAsync<CartView>()).ToHaveTextAsync("mine");
        Assert.AreSame(mine, await BridgeAsync((Cart cart) => cart));
    }

    [TestMethod]
    public async Task An_override_ends_with_its_test()
    {
        var ended = new TaskCompletionSource();
        Task<string> late = null;

        await OtherTest.RunAsync(_ =>
        {
            Overrides.Texts.Greeting.Returns("gone");
            late = ended.Task.ContinueWith(_ => Texts.Greeting, TaskScheduler.Default);
            return Task.CompletedTask;
        });
        ended.SetResult();

        Assert.AreEqual("real greeting", await late);
    }

    [TestMethod]
    public async Task Components_are_disposed_at_the_end_of_their_test_while_its_overrides_hold()
    {
        var disposed = new Spy<string>();

        await OtherTest.RunAsync(other =>
        {
            Overrides.Texts.Greeting.Returns("still mine");
            return other.RenderAsync<Farewell>(p => p.Add(f => f.OnDispose, disposed));
        });

        Assert.AreEqual("still mine", disposed.Calls.Single());
    }

    [TestMethod]
    public async Task A_call_that_is_still_held_is_cancelled_at_the_end_of_its_test()
    {
        Task held = null;

        await OtherTest.RunAsync(_ =>
        {
            Overrides.Catalog.LoadAsync.Pending();
            held = new Catalog().LoadAsync(1, CancellationToken.None);
            return Task.CompletedTask;
        });

        // The task of a runtime-async member ends a moment after the held one that it awaits.
        await Assert.ThrowsAsync<OperationCanceledException>(() => held.WaitAsync(TimeSpan.FromSeconds(30)));
    }

    [TestMethod]
    public async Task A_crash_fails_only_the_test_that_it_happens_in()
    {
        var view = await RenderAsync<Greeter>();

        await Assert.ThrowsAsync<AppCrashedException>(() => OtherTest.RunAsync(other => other.RenderAsync<Bomb>(p => p.Add(b => b.AtStart, true))));

        await view.GetByText("Shout").ClickAsync();
        await Expect(view.Locator("#later")).ToHaveTextAsync("HEY");
    }
}
