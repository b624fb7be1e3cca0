using System.Runtime.Serialization.Json;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace SafeTest.Build.References;

/// <summary>
/// The switches in an app's runtimeconfig.json that the tests' process takes over.
/// The build has to copy them, since the runtime reads some before any code runs.
/// </summary>
internal static class AppSwitches
{
    private static readonly string[] Tuning = ["System.GC.", "System.Runtime.Tiered", "System.Threading.ThreadPool."];

    // A trimmed or AOT app turns off parts of the runtime that the test runner, Playwright and SafeTest need.
    private static readonly string[] Features =
        ["Supported", "IsReflectionEnabledByDefault", "AllowCustomResourceTypes", "CanEmitObjectArrayDelegate"];

    /// <param name="appAssembly">The app in its own output folder.</param>
    /// <param name="own">The switches that the test project sets, which win.</param>
    /// <param name="ownTemplate">The test project's runtimeconfig.template.json, which need not exist.</param>
    public static IEnumerable<KeyValuePair<string, string>> Of(string appAssembly, IEnumerable<string> own, string? ownTemplate)
    {
        var taken = new HashSet<string>(own.Concat(Read(ownTemplate).Select(each => each.Key)));
        return Read(Path.ChangeExtension(appAssembly, ".runtimeconfig.json"))
            .Where(each => !taken.Contains(each.Key) && !IsTuning(each.Key) && !TurnsFeatureOff(each.Key, each.Value));
    }

    private static bool IsTuning(string name) => Tuning.Any(start => name.StartsWith(start, StringComparison.Ordinal));

    private static bool TurnsFeatureOff(string name, string value) =>
        value == "false"
        && name.StartsWith("System.", StringComparison.Ordinal)
        && Features.Any(end => name.EndsWith(end, StringComparison.Ordinal));

    private static List<KeyValuePair<string, string>> Read(string? file)
    {
        if (!File.Exists(file))
        {
            return [];
        }

        try
        {
            var json = Encoding.UTF8.GetBytes(File.ReadAllText(file));
            using var reader = JsonReaderWriterFactory.CreateJsonReader(json, XmlDictionaryReaderQuotas.Max);
            var switches = XElement.Load(reader).Descendants("configProperties").Elements();
            return [.. switches.Select(each => new KeyValuePair<string, string>(each.JsonKey(), each.Value))];
        }
        catch (XmlException) when (file!.EndsWith(".template.json", StringComparison.OrdinalIgnoreCase))
        {
            // The SDK allows comments in a template, which this reader does not.
            return [];
        }
    }
}
