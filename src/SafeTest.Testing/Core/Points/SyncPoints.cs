namespace SafeTest.Points;

/// <summary>The override point of a member that returns nothing.</summary>
/// <inheritdoc/>
public abstract class VoidPoint<TSelf, TCall, TAssertions>(PointInfo info) : OverridePoint<TSelf, TCall, TAssertions>(info)
    where TSelf : VoidPoint<TSelf, TCall, TAssertions>
    where TCall : RecordedCall, new()
    where TAssertions : CallAssertions<TAssertions, TCall>, new()
{
    /// <summary>Makes the member do nothing.</summary>
    public TSelf Returns() => Arm(_ => null);
}

/// <summary>The override point of a member that returns a value.</summary>
/// <inheritdoc/>
public abstract class ValuePoint<TSelf, TCall, TAssertions, TValue>(PointInfo info) : OverridePoint<TSelf, TCall, TAssertions>(info)
    where TSelf : ValuePoint<TSelf, TCall, TAssertions, TValue>
    where TCall : RecordedCall, new()
    where TAssertions : CallAssertions<TAssertions, TCall>, new()
{
    /// <summary>Makes the member return this value.</summary>
    public TSelf Returns(TValue value) => Arm(_ => value);
}
