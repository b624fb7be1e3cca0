using Microsoft.Build.Framework;
using SafeTest.Build.References;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestRecordApp : ReportingTask
{
    /// <summary>The outputs of the referenced projects.</summary>
    public ITaskItem[] Projects { get; set; } = [];

    public string? Choice { get; set; }

    [Required]
    public string SourceFile { get; set; } = "";

    /// <summary>The app's own output folder, where it is a server.</summary>
    [Output]
    public string? AppFolder { get; private set; }

    protected override IEnumerable<BuildProblem> Run()
    {
        var projects = Projects.Select(item => new ReferencedProject(item.GetMetadata("MSBuildSourceProjectFile"), item.ItemSpec));
        var problems = AppChoice.Record(projects, Choice, SourceFile, out var appFolder);
        AppFolder = appFolder;
        return problems;
    }
}
