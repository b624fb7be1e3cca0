using Hosted.Client;

namespace Scenarios;

/// <summary>Each test checks several things in one page, since a page takes seconds to start.</summary>
[TestClass]
public class BoundaryTests : SafePageTest
{
    [TestInitialize]
    public Task OpenAsync() => RenderAsync<Stepper>();

    [TestMethod]
    public async Task Values_are_the_same_after_crossing_in_each_direction()
    {
        foreach (var (name, sample) in Samples.All)
        {
            var echo = Overrides.Members.Echo<object>().Returns(sample);

            Assert.AreEqual(Samples.Describe(sample), await BridgeAsync((Probe probe) => probe.Echo(name)), name);
            Assert.AreEqual(Samples.Describe(sample), Samples.Describe(echo.Calls[^1].Value), name);
        }
    }

    [TestMethod]
    public async Task Every_kind_of_signature_can_be_overridden()
    {
        Overrides.Members.Echo<int>().Returns(7);
        Assert.AreEqual("7 a", await BridgeAsync((Probe probe) => probe.EchoNumberAndText()));

        Overrides.Members.TryNext.With((original, ref position, out item) =>
        {
            position += 10;
            return !original(ref position, out item);
        });
        Assert.AreEqual("False 16 item 15", await BridgeAsync((Probe probe) => probe.Next()));

        Overrides.Members.CountAsync.With((original, last) => original(last + 1).Select(number => number * 10));
        Assert.AreEqual("10,20,30,40", string.Join(",", await BridgeAsync((Probe probe) => probe.CountAsync())));

        Overrides.Members.Factorial.With((original, number) => number == 2 ? 100 : original(number));
        Assert.AreEqual(1200, await BridgeAsync((Probe probe) => probe.Factorial(4)));

        Overrides.Account.BalanceAsync.With(async (original, account) =>
        {
            await Task.Yield();
            return await original() + account.Owner.Length;
        });
        Assert.AreEqual(13, await BridgeAsync((Probe probe) => probe.BalanceAsync()));
    }

    [TestMethod]
    public async Task The_original_gets_the_real_arguments_also_those_that_could_not_be_sent()
    {
        var read = Overrides.Members.Read.With((original, content, format, cart, repeat) => original(content, format, cart, repeat + 1));
        Assert.AreEqual("<tea><tea>0", await BridgeAsync((Probe probe) => probe.Read()));
        Assert.AreEqual(1, read.Calls.Single().Repeat);
        Assert.Contains("Parameter 'content' of Overrides.Members.Read cannot cross", Assert.Throws<BoundaryException>(() => read.Calls[0].Content).Message);

        Overrides.Members.Fill.With((original, target) => original(target));
        Assert.AreEqual(1, await BridgeAsync((Probe probe) => probe.Fill()));

        Overrides.Members.Open.With((original, text) => original(text + "pot"));
        Assert.AreEqual("teapot", await BridgeAsync((Probe probe) => probe.Open()));

        Overrides.Members.Open.Spy();
        Assert.AreEqual("tea", await BridgeAsync((Probe probe) => probe.Open()));
    }

#pragma warning disable SAFE108 // These are the mistakes under test.
    [TestMethod]
    public async Task What_cannot_cross_fails_the_test_with_the_member_the_parameter_and_the_way_out()
    {
        Overrides.Members.Read.With((_, content, _, _, _) => $"{content.Length}");
        await RefusedAsync("Parameter 'content' of Overrides.Members.Read cannot cross between the test and the browser: it is a stream (MemoryStream). A test can pass it on to 'original'", probe => probe.Read());

        Overrides.Members.Read.With((_, _, format, _, _) => format(""));
        await RefusedAsync("Parameter 'format' of Overrides.Members.Read cannot cross between the test and the browser: it is a delegate", probe => probe.Read());

        Overrides.Members.Read.With((_, _, _, cart, _) => cart.Items[0]);
        await RefusedAsync("Parameter 'cart' of Overrides.Members.Read cannot cross between the test and the browser: it is a service instance (Cart)", probe => probe.Read());

        Overrides.Members.Open.Returns(new MemoryStream());
        await RefusedAsync("The result of Overrides.Members.Open cannot cross between the test and the browser: it is a stream (MemoryStream). Use plain data", probe => probe.Open());

        Overrides.Members.Echo<object>().Returns(new List<(int, Action)> { (1, () => { }) });
        await RefusedAsync(": [].Item2 is a delegate (Action)", probe => probe.Echo("null"));

        Overrides.Members.Echo<object>().Returns(new OnlyInTests());
        await RefusedAsync("the other side does not have the type Scenarios.BoundaryTests+OnlyInTests", probe => probe.Echo("null"));

        Overrides.Members.Fill.With((_, target) => target.Add(5));
        await RefusedAsync("changed its copy of parameter 'target' of Overrides.Members.Fill", probe => probe.Fill());

        await RefusedAsync("The result of BridgeAsync cannot cross", probe => probe.Cart);
        Assert.Contains("only calls and reads on 'probe'", (await Assert.ThrowsAsync<BoundaryException>(() => BridgeAsync((Probe probe) => probe.Fill() + 1))).Message);
    }
#pragma warning restore SAFE108

    [TestMethod]
    public async Task A_value_over_the_size_limit_is_refused_and_one_under_it_crosses()
    {
        const int Megabyte = 1024 * 1024;
        var echo = Overrides.Members.Echo<byte[]>().Returns(new byte[4 * Megabyte]);
        Assert.AreEqual(4 * Megabyte, await BridgeAsync((Probe probe) => probe.EchoBytes(Megabyte)));
        Assert.HasCount(Megabyte, echo.Calls.Single().Value);

        echo.Returns(new byte[17 * Megabyte]);
        await RefusedAsync("it is over the limit of 16 MB", probe => probe.EchoBytes(1));

        Overrides.Members.Echo<object>().Returns(Enumerable.Range(0, int.MaxValue).Select(_ => new string('x', 1000)));
        await RefusedAsync("it is over the limit of 16 MB", probe => probe.Echo("null"));
    }

    private async Task RefusedAsync<T>(string message, System.Linq.Expressions.Expression<Func<Probe, T>> call)
    {
        var crash = ExpectCrash<BoundaryException>();

        await ((Task)BridgeAsync(call)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        Assert.Contains(message, (await crash.WaitAsync()).Message);
    }

    private sealed record OnlyInTests;
}
