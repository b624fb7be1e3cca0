namespace Benchmarks;

/// <summary>A contender's test run, which does one block of tests in each turn: see Shared/TimedTestAttribute.cs.</summary>
internal sealed class Entrant : IDisposable
{
    private readonly ChildTests run;

    public Entrant(Contender contender, Mode mode, int turns, int? block)
    {
        var (project, className, label, loadsPages) = contender switch
        {
            Contender.Default => ("WithSafeTest", "TimedDefault", "SafeTest", true),
            Contender.Reuse => ("WithSafeTest", "TimedReuse", "SafeTest, [ReusePage]", false),
            Contender.A => ("Baselines", "NewHost", "A: a host for each test", true),
            Contender.B => ("Baselines", "SharedHost", "B: one shared host", true),
            Contender.Bunit => ("Baselines", "NoBrowser", "bUnit, no browser", false),
            _ => ("Baselines", "Floor", "Floor: click and assert", false),
        };

        (Contender, Label) = (contender, label);
        Block = block ?? (!loadsPages ? 20 : mode == Mode.Server ? 4 : 2);

        // The start of one more test stops the last block's clock.
        run = new(project, className, mode, ("BLOCK", Block), ("TESTS", (turns * (Block + 1)) + 1));
    }

    public Contender Contender { get; }

    public string Label { get; }

    public int Block { get; }

    public Samples Times { get; } = [];

    public Task WaitForStartAsync() => run.FigureAsync();

    /// <summary>Returns the wall time for each test, once the run has stopped competing for the processor.</summary>
    public async Task<double> TakeTurnAsync()
    {
        run.GoOn();
        var time = await run.FigureAsync();
        await run.Tree.WaitUntilQuietAsync();
        return time;
    }

    public async Task FinishAsync()
    {
        if (!await run.FinishAsync())
        {
            throw run.Failure("had a test that failed, so its times mean nothing");
        }
    }

    public void Dispose() => run.Dispose();
}
