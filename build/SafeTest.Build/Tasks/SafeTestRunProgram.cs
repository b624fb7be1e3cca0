using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace SafeTest.Build.Tasks;

/// <summary>
/// Runs a program from PATH that prints SafeTest's diagnostics. Unlike Exec it uses no shell, which would read paths as commands,
/// and adds no second error about the exit code.
/// </summary>
public sealed class SafeTestRunProgram : ToolTask
{
    private static readonly Regex Diagnostic = new(": (error|warning) SAFE[0-9]{3}: ");

    [Required]
    public string Program { get; set; } = "";

    public string[] Arguments { get; set; } = [];

    /// <summary>The code of the error for a program that is not on PATH.</summary>
    [Required]
    public string MissingCode { get; set; } = "";

    [Required]
    public string MissingText { get; set; } = "";

    /// <summary>Makes the task succeed without a word, whatever the program does.</summary>
    public bool IgnoreProblems { get; set; }

    protected override string ToolName => Path.DirectorySeparatorChar == '\\' ? Program + ".exe" : Program;

    protected override Encoding StandardOutputEncoding => Encoding.UTF8;

    protected override Encoding StandardErrorEncoding => Encoding.UTF8;

    public override bool Execute()
    {
        if (GenerateFullPathToTool() is not null)
        {
            return base.Execute();
        }

        if (!IgnoreProblems)
        {
            Log.LogError(null, MissingCode, null, "SafeTest", 0, 0, 0, 0, "{0}", MissingText);
        }

        return IgnoreProblems;
    }

    protected override string? GenerateFullPathToTool() => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split([Path.PathSeparator], StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => folder.Trim('"') + Path.DirectorySeparatorChar + ToolName)
        .FirstOrDefault(File.Exists);

    protected override string GenerateCommandLineCommands()
    {
        var command = new CommandLineBuilder();
        foreach (var argument in Arguments)
        {
            command.AppendSwitchIfNotNull("", argument);
        }

        return command.ToString();
    }

    // Other output can look like an error to MSBuild, as the first line of a stack trace does.
    protected override void LogEventsFromTextOutput(string singleLine, MessageImportance messageImportance)
    {
        if (!IgnoreProblems && Diagnostic.IsMatch(singleLine))
        {
            Log.LogMessageFromText(singleLine, messageImportance);
        }
        else
        {
            Log.LogMessage(MessageImportance.Normal, "{0}", singleLine);
        }
    }

    protected override bool HandleTaskExecutionErrors() => IgnoreProblems || (!Log.HasLoggedErrors && base.HandleTaskExecutionErrors());
}
