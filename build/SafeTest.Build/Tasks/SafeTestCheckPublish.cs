using Microsoft.Build.Framework;
using SafeTest.Build.Production;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestCheckPublish : ReportingTask
{
    public ITaskItem[] Files { get; set; } = [];

    protected override IEnumerable<BuildProblem> Run() => PublishCheck.Check(Files.Select(file => file.GetMetadata("FullPath")));
}
