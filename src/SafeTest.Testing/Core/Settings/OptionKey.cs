using System.Reflection;

namespace SafeTest.Core.Settings;

/// <summary>A property that a setting can set, and the way to it through nested options.</summary>
internal sealed record OptionKey(string Name, PropertyInfo[] Path)
{
    // ExecutablePath is left as it is: it may be a name on PATH, and is looked up both as a name and as a path.
    private bool NamesFile => Path[^1].Name != "ExecutablePath"
        && (Name.EndsWith("Path", StringComparison.Ordinal) || Name.EndsWith("Dir", StringComparison.Ordinal));

    public static IEnumerable<OptionKey> In(Type options, string prefix, PropertyInfo[] path)
    {
        var keys = new List<OptionKey>();
        var properties = options.GetProperties(BindingFlags.Public | BindingFlags.Instance);
        foreach (var property in properties.Where(property => property.CanWrite))
        {
            var key = new OptionKey($"{prefix}.{property.Name}", [.. path, property]);
            if (IsGroup(property.PropertyType))
            {
                keys.AddRange(In(property.PropertyType, key.Name, key.Path));
            }
            else
            {
                keys.Add(key);
            }
        }

        return keys;
    }

    public void Set(object options, Setting setting)
    {
        foreach (var group in Path[..^1])
        {
            var inner = group.GetValue(options) ?? Activator.CreateInstance(group.PropertyType)!;
            group.SetValue(options, inner);
            options = inner;
        }

        var value = OptionValues.Parse(setting, Path[^1].PropertyType);
        Path[^1].SetValue(options, value is string path && NamesFile ? TestProcess.Anchor(path) : value);
    }

    private static bool IsGroup(Type type) => type.IsClass && type.GetConstructor(Type.EmptyTypes) is not null;
}
