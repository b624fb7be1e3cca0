using Microsoft.Build.Framework;
using SafeTest.Build.Editors;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestFindTestProjects : ReportingTask
{
    [Required]
    public string Project { get; set; } = "";

    [Required]
    public string AssetsFile { get; set; } = "";

    /// <summary>The file to write, with one name on each line.</summary>
    [Required]
    public string ListFile { get; set; } = "";

    protected override IEnumerable<BuildProblem> Run()
    {
        GeneratedFile.WriteText(ListFile, string.Join("\n", TestProjectSearch.Names(Project, AssetsFile)));
        return [];
    }
}
