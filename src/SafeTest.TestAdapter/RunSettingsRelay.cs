using System.Reflection;
using System.Xml;
using System.Xml.Linq;
using Microsoft.VisualStudio.TestPlatform.ObjectModel;
using Microsoft.VisualStudio.TestPlatform.ObjectModel.Adapter;

namespace SafeTest.TestAdapter;

/// <summary>
/// Passes on the settings of a run, with those of its command line. VSTest gives each section to one provider only, so
/// claiming <c>Playwright</c> would take it from Playwright's own package. This claims a section that every run has.
/// </summary>
[SettingsName("RunConfiguration")]
internal sealed class RunSettingsRelay : ISettingsProvider
{
    private static readonly string[] Sections = ["Playwright", "TestRunParameters"];

    public void Load(XmlReader reader) => Environment.SetEnvironmentVariable(Handover.Variable, WholeDocument(reader) is { } xml ? Excerpt(xml) : Handover.Unreadable);

    // The reader ends with its section, but the text behind it has them all.
    private static string? WholeDocument(XmlReader section) => Field(Field(Field(Field(section, "reader"), "_ps"), "textReader"), "_s") as string;

    private static object? Field(object? owner, string name) => owner?.GetType().GetField(name, BindingFlags.Instance | BindingFlags.NonPublic)?.GetValue(owner);

    private static string Excerpt(string xml) =>
        new XElement("RunSettings", XElement.Parse(xml).Elements().Where(section => Sections.Contains(section.Name.LocalName, StringComparer.OrdinalIgnoreCase))).ToString(SaveOptions.DisableFormatting);
}
