using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using SafeTest.Build.References;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestRecordApp : ReportingTask
{
    /// <summary>The outputs of the referenced projects.</summary>
    public ITaskItem[] Projects { get; set; } = [];

    public string? Choice { get; set; }

    [Required]
    public string SourceFile { get; set; } = "";

    /// <summary>The test project's own runtime switches.</summary>
    public string[] OwnSwitches { get; set; } = [];

    public string? OwnSwitchesFile { get; set; }

    /// <summary>The runtime switches of the app that the tests take over, where it is a server.</summary>
    [Output]
    public ITaskItem[] Switches { get; private set; } = [];

    /// <summary>The app's own output folder, where it is a server.</summary>
    [Output]
    public string? AppFolder { get; private set; }

    protected override IEnumerable<BuildProblem> Run()
    {
        var projects = Projects.Select(item => new ReferencedProject(item.GetMetadata("MSBuildSourceProjectFile"), item.ItemSpec));
        var problems = AppChoice.Record(projects, Choice, SourceFile, out var server);
        if (server is not null)
        {
            AppFolder = Path.GetDirectoryName(server);
            Switches = [.. AppSwitches.Of(server, OwnSwitches, OwnSwitchesFile).Select(each => Switch(each.Key, each.Value))];
        }

        return problems;
    }

    private static ITaskItem2 Switch(string name, string value)
    {
        ITaskItem2 item = new TaskItem(name);
        item.SetMetadataValueLiteral("Value", value);
        return item;
    }
}
