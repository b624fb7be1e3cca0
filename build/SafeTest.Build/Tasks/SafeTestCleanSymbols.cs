using Microsoft.Build.Framework;
using SafeTest.Build.Production;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestCleanSymbols : ReportingTask
{
    [Required]
    public string Assembly { get; set; } = "";

    protected override IEnumerable<BuildProblem> Run()
    {
        SymbolCleaner.Clean(Assembly);
        return [];
    }
}
