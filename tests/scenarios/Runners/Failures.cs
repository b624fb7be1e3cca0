namespace Runners.Ending;

[Suite]
public class BrokenConstructor : Scenario
{
    public BrokenConstructor()
    {
        Overrides.Texts.Shout.Returns("unused");
        RegisterService("desk", () => Task.FromResult(new Desk())).GetAwaiter().GetResult();
        throw new InvalidOperationException("The constructor broke.");
    }

    [Case]
    public void Breaks_in_its_constructor() => Journal.Write("ran without its constructor");

    private sealed class Desk : IAsyncDisposable
    {
        public ValueTask DisposeAsync() => new(Task.Run(() => Journal.Write("the broken constructor's service was disposed")));
    }
}

[Suite]
public class BrokenField : Scenario
{
    private readonly string name = Break();

    [Case]
    public void Breaks_in_a_field() => Journal.Write(name);

    private static string Break() => throw new InvalidOperationException("The field broke.");
}

[Suite]
public sealed class BrokenDispose : Scenario, IDisposable
{
    [Case]
    public void Breaks_in_Dispose() => Same("real greeting", Texts.Greeting);

#pragma warning disable CA1065 // That is the mistake.
    public void Dispose() => throw new InvalidOperationException("Dispose broke.");
#pragma warning restore CA1065
}

[Suite]
public class Hints : Scenario
{
    [Case]
    public void Fails_with_an_unused_override()
    {
        Overrides.Texts.Shout.Returns("unused");
        Same("wanted", Texts.Greeting);
    }

    [Case]
    public void Misses_a_file() => File.ReadAllText("prices.csv");
}

[Suite]
public class CrashAndBrokenCleanUp : Scenario
{
    [Case]
    public void Fails_twice()
    {
        Overrides.Texts.Shout.With((_, _) => Overrides.Texts.Greeting.Calls.ToString());
        Texts.Shout("");
    }

    protected override Task CleanUpAsync() => throw new InvalidOperationException("So did the clean-up.");
}
