using Microsoft.Build.Framework;
using SafeTest.Build.Indexing;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestWriteIndex : ReportingTask
{
    [Required]
    public string Assembly { get; set; } = "";

    [Required]
    public string Project { get; set; } = "";

    public ITaskItem[] References { get; set; } = [];

    public ITaskItem[] Sources { get; set; } = [];

    /// <summary>Each folder that gets the index.</summary>
    public string[] Folders { get; set; } = [];

    protected override IEnumerable<BuildProblem> Run()
    {
        var sources = Sources.Select(item => item.GetMetadata("FullPath"));
        var libraries = References
            .Where(item => item.GetMetadata("ReferenceSourceTarget") == "ProjectReference")
            .Select(item => item.ItemSpec);
        var index = TestIndex.Describe(Assembly, Project, sources, libraries, References.Select(item => item.ItemSpec));
        var fileName = Path.GetFileNameWithoutExtension(Assembly) + ".safetest.xml";
        foreach (var folder in Folders)
        {
            GeneratedFile.WriteText(Path.Combine(folder, fileName), index.ToString());
        }

        return [];
    }
}
