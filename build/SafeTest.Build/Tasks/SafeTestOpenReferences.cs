using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using SafeTest.Build.References;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestOpenReferences : ReportingTask
{
    [Required]
    public ITaskItem[] References { get; set; } = [];

    [Required]
    public string Folder { get; set; } = "";

    [Required]
    public string SourceFile { get; set; } = "";

    [Output]
    public ITaskItem[] Replaced { get; private set; } = [];

    [Output]
    public ITaskItem[] Copies { get; private set; } = [];

    protected override IEnumerable<BuildProblem> Run()
    {
        var projects = References.Where(item => item.GetMetadata("ReferenceSourceTarget") == "ProjectReference").ToList();
        var projectOutputs = projects.Select(item => item.ItemSpec).ToList();
        var copies = OpenedReferences.Write(projectOutputs, References.Select(item => item.ItemSpec), Folder, SourceFile);
        Replaced = [.. projects.Where(item => copies.ContainsKey(item.ItemSpec))];
        Copies = [.. Replaced.Select(item => new TaskItem(item) { ItemSpec = copies[item.ItemSpec] })];
        return [];
    }
}
