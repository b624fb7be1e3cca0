using System.Runtime.Serialization.Json;
using System.Xml;
using System.Xml.Linq;

namespace SafeTest.Build.Runners;

/// <summary>What project.assets.json says of one target framework. MSBuild's own items leave out packages with no assembly.</summary>
public sealed class RestoredPackages(IEnumerable<RestoredPackage> packages)
{
    private readonly Dictionary<string, RestoredPackage> byName =
        packages.ToDictionary(package => package.Name, StringComparer.OrdinalIgnoreCase);

    public IEnumerable<RestoredPackage> All => byName.Values;

    public RestoredPackage? this[string name] => byName.TryGetValue(name, out var package) ? package : null;

    public static RestoredPackages Read(string assetsFile, string targetFramework)
    {
        using var reader = JsonReaderWriterFactory.CreateJsonReader(File.ReadAllBytes(assetsFile), XmlDictionaryReaderQuotas.Max);
        reader.ReadToDescendant("targets");
        var targets = ((XElement)XNode.ReadFrom(reader)).Elements().ToList();
        var target = targets.Find(each => each.JsonKey() == targetFramework) ?? targets[0];
        return new(target.Elements().Select(ToPackage));
    }

    /// <summary>Whether the named package is the wanted one, or depends on it at any depth.</summary>
    public bool Brings(string name, RestoredPackage wanted)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return Visit(name);

        bool Visit(string next)
        {
            if (!seen.Add(next) || this[next] is not { } package)
            {
                return false;
            }

            return package == wanted || package.Dependencies.Any(Visit);
        }
    }

    private static RestoredPackage ToPackage(XElement entry)
    {
        var nameAndVersion = entry.JsonKey().Split('/');
        var dependencies = entry.Elements("dependencies").Elements().Select(JsonElements.JsonKey).ToList();
        return new(nameAndVersion[0], nameAndVersion[1], entry.Element("type")?.Value == "project", dependencies);
    }
}
