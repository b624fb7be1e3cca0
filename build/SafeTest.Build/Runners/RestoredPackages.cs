using System.Runtime.Serialization.Json;
using System.Xml;
using System.Xml.Linq;

namespace SafeTest.Build.Runners;

/// <summary>A package, or a referenced project, as the restore has resolved it.</summary>
public sealed record RestoredPackage(string Name, string VersionText, bool IsProject, IReadOnlyList<string> Dependencies)
{
    /// <summary>A preview counts as its release.</summary>
    public Version Version => Version.Parse(VersionText.Split('-', '+')[0]);

    public override string ToString() => $"{Name} {VersionText}";
}

/// <summary>What project.assets.json says of one target framework. MSBuild's own items leave out the packages that have no assembly.</summary>
public sealed class RestoredPackages(IEnumerable<RestoredPackage> packages)
{
    private readonly Dictionary<string, RestoredPackage> byName = packages.ToDictionary(package => package.Name, StringComparer.OrdinalIgnoreCase);

    public IEnumerable<RestoredPackage> All => byName.Values;

    public RestoredPackage? this[string name] => byName.TryGetValue(name, out var package) ? package : null;

    public static RestoredPackages Read(string assetsFile, string targetFramework)
    {
        using var reader = JsonReaderWriterFactory.CreateJsonReader(File.ReadAllBytes(assetsFile), XmlDictionaryReaderQuotas.Max);
        reader.ReadToDescendant("targets");
        var targets = ((XElement)XNode.ReadFrom(reader)).Elements().ToList();
        var target = targets.Find(each => KeyOf(each) == targetFramework) ?? targets[0];
        return new(target.Elements().Select(ToPackage));
    }

    /// <summary>Whether a package is another one, or depends on it at any depth.</summary>
    public bool Brings(string name, RestoredPackage wanted)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return Visit(name);

        bool Visit(string next) => seen.Add(next) && this[next] is { } package && (package == wanted || package.Dependencies.Any(Visit));
    }

    private static RestoredPackage ToPackage(XElement entry)
    {
        var nameAndVersion = KeyOf(entry).Split('/');
        var dependencies = entry.Elements("dependencies").Elements().Select(KeyOf).ToList();
        return new(nameAndVersion[0], nameAndVersion[1], entry.Element("type")?.Value == "project", dependencies);
    }

    // The reader moves a key that is no XML name to an attribute.
    private static string KeyOf(XElement member) => member.Attribute("item")?.Value ?? member.Name.LocalName;
}
