using System.Reflection;

namespace SafeTest.Configuration;

/// <summary>A property that a setting can set, and the way to it through nested options.</summary>
internal sealed record OptionKey(string Name, PropertyInfo[] Path)
{
    public static IEnumerable<OptionKey> In(Type options, string prefix, PropertyInfo[] path) =>
        options.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(property => property.CanWrite).SelectMany(property => IsGroup(property.PropertyType)
            ? In(property.PropertyType, $"{prefix}.{property.Name}", [.. path, property])
            : [new($"{prefix}.{property.Name}", [.. path, property])]);

    public void Set(object options, Setting setting)
    {
        foreach (var group in Path[..^1])
        {
            var inner = group.GetValue(options) ?? Activator.CreateInstance(group.PropertyType)!;
            group.SetValue(options, inner);
            options = inner;
        }

        Path[^1].SetValue(options, OptionValues.Parse(setting, Path[^1].PropertyType));
    }

    private static bool IsGroup(Type type) => type.IsClass && type.GetConstructor(Type.EmptyTypes) is not null;
}
