namespace Benchmarks;

/// <summary>The targets that this run has a figure for.</summary>
internal sealed class Targets
{
    private readonly List<string[]> rows = [];

    /// <param name="isMet">Null where the figures are too noisy to tell.</param>
    public void Add(string subject, string target, string figure, bool? isMet) =>
        rows.Add([subject, target, figure, isMet switch { true => "met", false => "MISSED", null => "unclear" }]);

    public void Print()
    {
        if (rows.Count > 0)
        {
            Table.Print("Targets", ["Figure", "Target", "Measured", "Result"], rows);
        }
    }
}
