using System.Runtime.CompilerServices;
using SafeTest.Core.Points;

namespace SafeTest.Points;

/// <summary>The override point of a member that returns an <see cref="IAsyncEnumerable{T}"/>.</summary>
/// <inheritdoc/>
public abstract class StreamPoint<TSelf, TCall, TAssertions, TItem>(PointInfo info) : OverridePoint<TSelf, TCall, TAssertions>(info)
    where TSelf : StreamPoint<TSelf, TCall, TAssertions, TItem>
    where TCall : RecordedCall, new()
    where TAssertions : CallAssertions<TAssertions, TCall>, new()
{
    /// <summary>Makes the member yield these items.</summary>
    public TSelf Returns(IEnumerable<TItem> items) => Returns(items.ToAsyncEnumerable());

    /// <summary>Makes the member return this sequence, such as that of a channel which the test writes to.</summary>
    public TSelf Returns(IAsyncEnumerable<TItem> items) => Arm(_ => items);

    /// <summary>Holds back the first item until the test resolves or rejects the call, or its cancellation token fires.</summary>
    public PendingCall<IEnumerable<TItem>> Pending()
    {
        var pending = new PendingCall<IEnumerable<TItem>>(Test, Info.Name);
        Arm(call => Yield(pending.Hold(call)));
        return pending;
    }

    private protected override object? Fail(Exception exception) => Yield(Task.FromException<IEnumerable<TItem>>(exception));

    private protected override object? Watch(object? result, Action<Exception> onFault) =>
        result is IAsyncEnumerable<TItem> items ? Observe(items, onFault) : null;

    private static async IAsyncEnumerable<TItem> Yield(
        Task<IEnumerable<TItem>> items, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        foreach (var item in await items.WaitAsync(cancellation))
        {
            yield return item;
        }
    }

    private static async IAsyncEnumerable<TItem> Observe(
        IAsyncEnumerable<TItem> items, Action<Exception> onFault, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        await using var enumerator = items.GetAsyncEnumerator(cancellation);
        while (await LambdaWatch.Observe(enumerator.MoveNextAsync().AsTask(), onFault))
        {
            yield return enumerator.Current;
        }
    }
}
