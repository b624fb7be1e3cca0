using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;

namespace SafeTest.JavaScript.Values;

/// <summary>Translates between the members of enums and their strings or numbers.</summary>
internal static class JsEnums
{
    private static readonly ConcurrentDictionary<Type, (object Member, string Name)[]> Known = new();

    public static JsValue Write(Enum member)
    {
        var name = NamesIn(member.GetType()).FirstOrDefault(each => each.Member.Equals(member)).Name;
        return name is null ? Convert.ToDouble(member, CultureInfo.InvariantCulture) : name;
    }

    /// <returns>Null if the enum has no such member.</returns>
    public static object? Read(JsValue value, Type type) => value.Content switch
    {
        _ when value.Kind == JsKind.Opaque => null,
        string name => NamesIn(type).FirstOrDefault(each => each.Name == name).Member,
        double number when double.IsInteger(number) => Unnamed(Enum.ToObject(type, (long)number)),
        _ => null,
    };

    private static object? Unnamed(object member) => NamesIn(member.GetType()).Any(each => each.Member.Equals(member)) ? null : member;

    private static (object Member, string Name)[] NamesIn(Type type) => Known.GetOrAdd(type, static key =>
    [
        .. from field in key.GetFields(BindingFlags.Public | BindingFlags.Static)
           let attribute = field.GetCustomAttribute<JsNameAttribute>()
           where attribute is not null
           select (field.GetValue(null)!, attribute.Name),
    ]);
}
