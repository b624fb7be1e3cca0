using System.Diagnostics;

namespace MemberTests;

[TestClass]
public class AsyncMemberTests : SafePageTest
{
    private readonly Depot depot = new();

    [TestMethod]
    public async Task With_no_override_they_run_and_fail_as_written()
    {
        var failure = await Assert.ThrowsExactlyAsync<NotSupportedException>(depot.CloseAsync);
        Assert.AreEqual((1, 3), (depot.Rounds, await depot.PriceAsync()));
        Assert.EndsWith("Depot.cs", new StackTrace(failure, fNeedFileInfo: true).GetFrame(0)!.GetFileName());
    }

    [TestMethod]
    public async Task Returns_reaches_a_caller_that_awaits_each_kind_of_task()
    {
        Overrides.Depot.SweepAsync.Returns();
        Overrides.Depot.LockAsync.Returns();
        Overrides.Depot.EchoAsync<int>().Returns(7);
        Assert.AreEqual((7, 0), (await depot.CloseAsync(), depot.Rounds));
        Assert.AreEqual("real", await Depot.EchoAsync("real"));
    }

    [TestMethod]
    public void Throws_faults_the_task_and_not_the_call()
    {
        var failure = new IOException();
        Overrides.Depot.SweepAsync.Throws(failure);
        Overrides.Depot.LockAsync.Throws(failure);
        Overrides.Depot.PriceAsync.Throws(failure);
        Overrides.Depot.EchoAsync<int>().Throws(failure);
        Task[] calls = [depot.SweepAsync(), depot.LockAsync().AsTask(), depot.PriceAsync(), Depot.EchoAsync(1).AsTask()];
        calls.Select(call => call.Exception?.InnerException).Distinct().Is(failure);
    }

    [TestMethod]
    public async Task Pending_holds_a_caller_that_awaits()
    {
        Overrides.Depot.SweepAsync.Returns();
        var locking = Overrides.Depot.LockAsync.Pending();
        var echo = Overrides.Depot.EchoAsync<int>().Pending();
        var closing = depot.CloseAsync();
        await Expect(Overrides.Depot.EchoAsync<int>()).Not.ToHaveBeenCalledAsync();

        locking.Resolve();
        await Expect(Overrides.Depot.EchoAsync<int>()).ToHaveBeenCalledWithAsync(3);
        Assert.IsFalse(closing.IsCompleted);
        echo.Resolve(8);
        Assert.AreEqual(8, await closing);
    }

    [TestMethod]
    public async Task The_original_runs_in_virtual_interface_and_extension_members()
    {
        Overrides.Depot.PriceAsync.With(async original => await original() + 1);
        Overrides.Depot.StockAsync.With(async original => await original() + 1);
        Overrides.IDepot.SignAsync.With(async original => await original() + "!");
        Overrides.DepotExtensions.LabelAsync.With(async (original, depot) => await original(depot) + "?");
        Assert.AreEqual(("$8?", "6 left!"), (await new DearDepot().LabelAsync(), await ((IDepot)depot).SignAsync()));
    }

    [TestMethod]
    public async Task A_member_of_a_struct_still_works_on_a_copy()
    {
        Overrides.Pallet.LoadAsync.Spy();
        var pallet = new Pallet { Weight = 1 };
        Assert.AreEqual((3, 1), (await pallet.LoadAsync(2), pallet.Weight));
        await Expect(Overrides.Pallet.LoadAsync).ToHaveBeenCalledWithAsync(2);
    }

    [TestMethod]
    public async Task A_spy_does_not_bring_a_member_back_to_the_context_of_its_caller()
    {
        Overrides.Depot.EchoAsync<int>().Spy();
        var context = new CountingContext();
        var echo = await Task.Factory.StartNew(() => context.Run(() => Depot.EchoAsync(4).AsTask()), default, default, TaskScheduler.Default);
        Assert.AreEqual((4, 0), (await echo, context.Posts));
    }

    [TestMethod]
    public async Task A_foreign_member_is_overridden_where_it_is_awaited()
    {
        var read = Overrides.File.ReadAllTextAsync_String_CancellationToken.Pending();
        Overrides.Stream.DisposeAsync.Spy();
        var stream = new MemoryStream();
        var reading = Foreign.ReadTwiceAndCloseAsync("notes.txt", stream);
        read.Resolve("a");
        Assert.AreEqual(("aa", false), (await reading, stream.CanRead));
        Assert.HasCount(1, Overrides.Stream.DisposeAsync.Calls);
    }

    private sealed class CountingContext : SynchronizationContext
    {
        public int Posts { get; private set; }

        public T Run<T>(Func<T> action)
        {
            SetSynchronizationContext(this);
            try
            {
                return action();
            }
            finally
            {
                SetSynchronizationContext(null);
            }
        }

        public override void Post(SendOrPostCallback d, object? state)
        {
            Posts++;
            base.Post(d, state);
        }
    }
}
