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

    protected override IEnumerable<BuildProblem> Run() =>
        AppChoice.Record(Projects.Select(item => new ReferencedProject(item.GetMetadata("MSBuildSourceProjectFile"), item.ItemSpec)), Choice, SourceFile);
}
