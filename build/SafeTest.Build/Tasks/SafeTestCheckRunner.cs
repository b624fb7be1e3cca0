using Microsoft.Build.Framework;
using SafeTest.Build.Runners;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestCheckRunner : ReportingTask
{
    [Required]
    public string ProjectFile { get; set; } = "";

    [Required]
    public string AssetsFile { get; set; } = "";

    [Required]
    public string TargetFramework { get; set; } = "";

    public ITaskItem[] References { get; set; } = [];

    public string[] Pinned { get; set; } = [];

    public string? OutputType { get; set; }

    public bool NeedsAdapter { get; set; }

    protected override IEnumerable<BuildProblem> Run()
    {
        var references = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var reference in References)
        {
            references[reference.ItemSpec] = reference.GetMetadata("DefiningProjectFullPath");
        }

        var project = new TestProject(ProjectFile, RestoredPackages.Read(AssetsFile, TargetFramework), references)
        {
            Pinned = Pinned,
            IsProgram = "Exe".Equals(OutputType, StringComparison.OrdinalIgnoreCase),
            NeedsAdapter = NeedsAdapter,
        };
        return project.Check();
    }
}
