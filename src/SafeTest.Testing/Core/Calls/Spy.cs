using Microsoft.AspNetCore.Components;
using SafeTest.Core.Calls;

namespace SafeTest;

/// <summary>Records calls. It goes wherever an <see cref="EventCallback"/> or <see cref="Action"/> parameter goes.</summary>
public sealed class Spy : ICallSource<SpyAssertions>
{
    private readonly CallLog log = new("the spy");

    /// <summary>The calls so far.</summary>
    public IReadOnlyList<RecordedCall> Calls => [.. log.Calls.Select(_ => new RecordedCall())];

    CallLog ICallSource<SpyAssertions>.Log => log;

    /// <summary>The spy as a component's callback.</summary>
    public static implicit operator EventCallback(Spy spy) => new(null, (Action)spy.Invoke);

    /// <summary>The spy as a delegate.</summary>
    public static implicit operator Action(Spy spy) => spy.Invoke;

    /// <summary>The spy as an async delegate.</summary>
    public static implicit operator Func<Task>(Spy spy) => () =>
    {
        spy.Invoke();
        return Task.CompletedTask;
    };

    /// <summary>Records a call. In Razor markup, write <c>OnClick="spy.Invoke"</c>.</summary>
    public void Invoke() => log.Add([]);

    SpyAssertions ICallSource<SpyAssertions>.CreateAssertions() => SpyAssertions.For(log, _ => new RecordedCall());
}

/// <summary>
/// Records calls and their argument. It goes wherever an <see cref="EventCallback{T}"/> or <see cref="Action{T}"/> parameter goes.
/// </summary>
/// <typeparam name="T">The argument's type.</typeparam>
public sealed class Spy<T> : ICallSource<SpyAssertions<T>>
{
    private readonly CallLog log = new("the spy");

    /// <summary>The argument of each call so far.</summary>
    public IReadOnlyList<T> Calls => [.. log.Calls.Select(Argument)];

    CallLog ICallSource<SpyAssertions<T>>.Log => log;

    /// <summary>The spy as a component's callback.</summary>
    public static implicit operator EventCallback<T>(Spy<T> spy) => new(null, (Action<T>)spy.Invoke);

    /// <summary>The spy as a delegate.</summary>
    public static implicit operator Action<T>(Spy<T> spy) => spy.Invoke;

    /// <summary>The spy as an async delegate.</summary>
    public static implicit operator Func<T, Task>(Spy<T> spy) => value =>
    {
        spy.Invoke(value);
        return Task.CompletedTask;
    };

    /// <summary>Records a call. In Razor markup, write <c>OnPick="spy.Invoke"</c>.</summary>
    public void Invoke(T value) => log.Add([value]);

    SpyAssertions<T> ICallSource<SpyAssertions<T>>.CreateAssertions() => SpyAssertions<T>.For(log, Argument);

    private static T Argument(object?[] arguments) => (T)arguments[0]!;
}
