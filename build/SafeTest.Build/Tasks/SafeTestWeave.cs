using Microsoft.Build.Framework;
using SafeTest.Build.Weaving;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestWeave : ReportingTask
{
    [Required]
    public string Assembly { get; set; } = "";

    [Required]
    public ITaskItem[] References { get; set; } = [];

    public string? KeyFile { get; set; }

    protected override IEnumerable<BuildProblem> Run()
    {
        try
        {
            return Weaver.Weave(Assembly, References.Select(reference => reference.ItemSpec), KeyFile);
        }
        catch (Exception exception)
        {
            Log.LogMessage(MessageImportance.Normal, "{0}", exception);
            var message = $"SafeTest could not weave '{Assembly}': {exception.Message} The next build tries again; -p:SafeTestEnabled=false builds without SafeTest.";
            return [new(BuildProblem.CannotWeave, message)];
        }
    }
}
