using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.TestAdapter;

namespace SafeTest.Core.Settings;

/// <summary>The run settings that the runner was given, found without its help so that they work under any test framework.</summary>
/// <param name="Values">The parameters, and the <c>Playwright</c> section by dotted names.</param>
/// <param name="Warning">Why settings that were given could not be read.</param>
internal sealed record RunSettings(IReadOnlyList<KeyValuePair<string, string?>> Values, string? Warning = null)
{
    private static readonly RunSettings None = new([]);
    private static readonly ConcurrentDictionary<Assembly, Lazy<RunSettings>> All = new();
    private static readonly Lazy<string?> FromVSTest = new(TakeHandover);

    /// <summary>The <c>EnvironmentVariables</c> of a file that the runner may not have applied.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Variables { get; init; } = [];

    public static RunSettings Of(Assembly tests) => All.GetOrAdd(tests, _ => new(() => Find(tests))).Value;

    private static RunSettings Find(Assembly tests)
    {
        // For a deep link the process is the app, and so is the command line.
        var folder = AppContext.GetData("SafeTest.StartFolder") as string ?? Environment.CurrentDirectory;
        var arguments = TestProcess.IsProgramOf(tests) ? Environment.GetCommandLineArgs()[1..] : [];
        var commandLine = new CommandLine(arguments, folder);
        var found = FindFile(tests, commandLine.Values("settings").FirstOrDefault(), folder);
        var parameters = commandLine.Values("test-parameter")
            .Select(each => each.Split('=', 2))
            .Where(pair => pair.Length == 2)
            .Select(pair => KeyValuePair.Create<string, string?>(pair[0], pair[1]));
        return found with { Values = [.. found.Values, .. parameters] };
    }

    private static RunSettings FindFile(Assembly tests, string? argument, string folder)
    {
        var handedOver = FromVSTest.Value;
        if (argument is not null)
        {
            return Load(Path.Combine(folder, argument));
        }

        // Editors pass settings to Microsoft.Testing.Platform in this variable.
        var xml = handedOver ?? Variable("TESTINGPLATFORM_EXPERIMENTAL_VSTEST_RUNSETTINGS");
        if (xml is not (null or Handover.Unreadable))
        {
            return RunSettingsFile.Parse(xml, "The run settings");
        }

        var file = Variable("TESTINGPLATFORM_VSTESTBRIDGE_RUNSETTINGS_FILE")
            ?? tests.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(each => each.Key == "SafeTest.RunSettings")?.Value;
        var found = file is null ? None : Load(Path.Combine(folder, file));
        if (handedOver is null)
        {
            return found;
        }

        return found with
        {
            Warning = "This version of VSTest or .NET keeps the run's <Playwright> settings from SafeTest, "
                + "which reads only the file in the project's RunSettingsFilePath.",
        };
    }

    private static RunSettings Load(string file)
    {
        // A missing file is only a warning, since the tests may have been built on another machine.
        if (!File.Exists(file))
        {
            return new RunSettings([], $"The run settings at '{file}' are not there, so none are used. Pass the file with --settings.");
        }

        return RunSettingsFile.Load(file);
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    // Clears the variable, since parameters may be secrets that browsers and other child processes should not inherit.
    private static string? TakeHandover()
    {
        var value = Variable(Handover.Variable);
        Environment.SetEnvironmentVariable(Handover.Variable, null);
        return value;
    }
}
