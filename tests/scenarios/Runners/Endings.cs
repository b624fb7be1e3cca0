namespace Runners.Ending;

[Suite]
public class Flow : Scenario
{
    private string seen = "";

    public Flow() => Overrides.Texts.Greeting.Returns("constructor");

    [Rows]
    [Row("first")]
    [Row("second")]
    public async Task Has_one_scope_from_constructor_to_cleanup(string row)
    {
        seen += $", {Texts.Greeting}";
        Overrides.Texts.Greeting.Returns(row);
        seen += $", {await Task.Run(() => Texts.Greeting)}";
    }

    protected override async Task SetUpAsync()
    {
        await Task.Yield();
        seen += Texts.Greeting;
        Overrides.Texts.Greeting.Returns("set-up");
    }

    protected override async Task CleanUpAsync()
    {
        await Task.Yield();
        Journal.Write($"{seen}, {Texts.Greeting}");
    }
}

[Suite]
public class Verdicts : Scenario
{
    [Case]
    public void Passes()
    {
        Overrides.Texts.Shout.Returns("unused");
        Same("real greeting", Texts.Greeting);
    }

    [Case]
    public void Throws() => throw new FormatException("Not a date.", new IOException("The cause."));

    [Case]
    public async Task Expects_in_vain() => await Expect(new Spy()).Within(TimeSpan.FromMilliseconds(1)).ToHaveBeenCalledAsync();

    [Case]
    public void Gives_up() => Skip("Not today.");

    [Case]
    public async Task Has_its_assertion_swallowed()
    {
        Overrides.Texts.Shout.With((original, text) =>
        {
            Same("wanted", text);
            return text;
        });
        await Task.Run(() => { Texts.Shout("unwanted"); }).ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext | ConfigureAwaitOptions.SuppressThrowing);
    }

    [Rows]
    [Row("tea", 1)]
    [Row("cake", 2)]
    public Task Matches(string word, int count)
    {
        var spy = new Spy<string>();
        spy.Invoke($"{count} {word}");
        return MatchCallsAsync(spy, sourceFile: Journal.File);
    }
}

[Suite]
public class BrokenSetUp : Scenario
{
    [Case]
    public void Breaks_in_its_setup() => Journal.Write("ran without its set-up");

    protected override Task SetUpAsync() => throw new InvalidOperationException("The set-up broke.");
}

[Suite]
public class BrokenCleanUp : Scenario
{
    [Case]
    public void Breaks_in_its_cleanup() => Same("real greeting", Texts.Greeting);

    protected override Task CleanUpAsync() => throw new InvalidOperationException("The clean-up broke.");
}
