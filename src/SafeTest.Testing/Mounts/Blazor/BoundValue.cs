namespace SafeTest.Mounts.Blazor;

/// <summary>The field that a parent component would have for <c>@bind</c>.</summary>
internal sealed class BoundValue<T>(T initial, Action<T>? changed, Action renderAgain)
{
    public T Value { get; private set; } = initial;

    public void Change(T value)
    {
        Value = value;
        changed?.Invoke(value);
        renderAgain();
    }
}
