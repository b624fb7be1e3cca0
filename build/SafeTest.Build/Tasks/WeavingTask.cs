using Microsoft.Build.Framework;

namespace SafeTest.Build.Tasks;

/// <summary>Changes the compiler's output, and turns whatever goes wrong into a build error.</summary>
public abstract class WeavingTask : ReportingTask
{
    [Required]
    public string Assembly { get; set; } = "";

    [Required]
    public ITaskItem[] References { get; set; } = [];

    public string? KeyFile { get; set; }

    /// <summary>How to build if it fails again.</summary>
    protected abstract string WayAround { get; }

    protected abstract IEnumerable<BuildProblem> Weave(IEnumerable<string> references);

    protected sealed override IEnumerable<BuildProblem> Run()
    {
        try
        {
            return Weave(References.Select(reference => reference.ItemSpec));
        }
        catch (Exception exception)
        {
            Log.LogMessage(MessageImportance.Normal, "{0}", exception);
            return [new(BuildProblem.CannotWeave, $"SafeTest could not weave '{Assembly}': {exception.Message} The next build tries again; {WayAround}.")];
        }
    }
}
