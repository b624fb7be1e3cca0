using Microsoft.AspNetCore.Components;

namespace MemberTests;

[TestClass]
public class CallAssertionTests : SafePageTest
{
    private readonly Spy<int> spy = new();

    [TestMethod]
    public async Task An_assertion_waits_for_a_later_call()
    {
        var waiting = Expect(spy).ToHaveBeenCalledWithAsync(2);
        spy.Invoke(1);
        Assert.IsFalse(waiting.IsCompleted);
        spy.Invoke(2);
        await waiting;
    }

    [TestMethod]
    public async Task A_failure_lists_the_calls_seen()
    {
        Overrides.Greeter.Greet.Spy();
        new Greeter().Greet("Ada");
        Assert.AreEqual(
            "Expected Overrides.Greeter.Greet to have been called with (\"Bo\") within 0 ms. It was called once:\n  1. (\"Ada\")",
            await FailureAsync(Expect(Overrides.Greeter.Greet).Within(TimeSpan.Zero).ToHaveBeenCalledWithAsync("Bo")));
    }

    [TestMethod]
    public async Task A_failure_says_when_there_was_no_call()
    {
        Assert.AreEqual(
            "Expected the spy to have been called within 0 ms. It was never called.",
            await FailureAsync(Expect(spy).Within(TimeSpan.Zero).ToHaveBeenCalledAsync()));
    }

    [TestMethod]
    public async Task Too_many_calls_fail_without_waiting_and_the_list_is_cut()
    {
        Enumerable.Range(0, 25).ToList().ForEach(spy.Invoke);
        var message = await FailureAsync(Expect(spy).ToHaveBeenCalledTimesAsync(1));
        Assert.StartsWith("Expected the spy to have been called once. It was called 25 times:", message);
        Assert.EndsWith("  20. (19)\n  and 5 more", message);
    }

    [TestMethod]
    public async Task Not_holds_until_such_a_call_is_made()
    {
        await Expect(spy).Not.ToHaveBeenCalledAsync();
        await Expect(spy).ToHaveBeenCalledTimesAsync(0);
        spy.Invoke(1);
        await Expect(spy).Not.ToHaveBeenCalledWithAsync(2);
        await Expect(spy).Not.ToHaveBeenCalledTimesAsync(2);
        Assert.StartsWith("Expected the spy not to have been called with (1). It", await FailureAsync(Expect(spy).Not.ToHaveBeenCalledWithAsync(1)));
    }

    [TestMethod]
    public async Task A_condition_sees_typed_calls_and_is_quoted_in_the_failure()
    {
        Overrides.Parameters.Search.Spy();
        Parameters.Search("tea", 3);
        var search = Expect(Overrides.Parameters.Search).Within(TimeSpan.Zero);
        await search.ToHaveBeenCalledMatchingAsync(call => call.Page > 2);
        Assert.Contains("matching call => call.Page > 3", await FailureAsync(search.ToHaveBeenCalledMatchingAsync(call => call.Page > 3)));
    }

    [TestMethod]
    public async Task A_spy_stands_in_for_callbacks_and_delegates()
    {
        var plain = new Spy();
        ((Action)plain)();
        await ((Func<Task>)plain)();
        await ((EventCallback)plain).InvokeAsync();
        await Expect(plain).ToHaveBeenCalledTimesAsync(3);
        Assert.HasCount(3, plain.Calls);
    }

    [TestMethod]
    public async Task A_typed_spy_records_its_arguments()
    {
        ((Action<int>)spy)(1);
        await ((Func<int, Task>)spy)(2);
        await ((EventCallback<int>)spy).InvokeAsync(3);
        spy.Calls.Is(1, 2, 3);
    }

    private static async Task<string> FailureAsync(Task assertion) =>
        (await Assert.ThrowsExactlyAsync<CallAssertionException>(() => assertion)).Message.ReplaceLineEndings("\n");
}
