namespace SafeTest;

/// <summary>Assertions on the calls of a <see cref="Spy"/>.</summary>
public sealed class SpyAssertions : CallAssertions<SpyAssertions, RecordedCall>;

/// <summary>Assertions on the calls of a <see cref="Spy{T}"/>.</summary>
/// <typeparam name="T">The argument's type.</typeparam>
public sealed class SpyAssertions<T> : CallAssertions<SpyAssertions<T>, T>
{
    /// <summary>Waits for a call with this argument. Collections and plain objects are compared by content.</summary>
    public Task ToHaveBeenCalledWithAsync(T value) => CalledWithAsync([(0, value)]);
}
