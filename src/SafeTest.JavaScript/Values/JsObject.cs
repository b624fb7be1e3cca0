using System.ComponentModel;
using SafeTest.Core.Values;
using SafeTest.JavaScript.Values;

namespace SafeTest.JavaScript;

/// <summary>
/// A JavaScript object, and the base of generated records. A property that was never set is <c>undefined</c>.
/// An object from a page keeps the properties that its record does not declare, and <c>with</c> keeps the identity of all that it leaves.
/// </summary>
public record JsObject : IForeignValue
{
    private readonly OrderedDictionary<string, object?> changes;
    private JsValue? origin;

    /// <summary>An object without properties.</summary>
    public JsObject() => changes = [];

    /// <summary>For <c>with</c>.</summary>
    protected JsObject(JsObject original)
    {
        ArgumentNullException.ThrowIfNull(original);
        changes = new(original.changes);
        origin = original.origin;
    }

    /// <summary>The value that this object was read from, or null if the test has made it.</summary>
    internal JsValue? Origin => origin;

    /// <summary>The properties that the test has set, as it gave them.</summary>
    internal IReadOnlyDictionary<string, object?> Changes => changes;

    /// <summary>Any property, by its name in JavaScript. This tells <c>undefined</c> from <c>null</c>.</summary>
    public JsValue this[string name]
    {
        get => changes.TryGetValue(name, out var value) ? JsValue.From(value) : Unchanged(name);
        init => Set(name, value);
    }

    /// <summary>Whether another object has the same content. A property that is <c>undefined</c> counts as missing.</summary>
    public virtual bool Equals(JsObject? other) => other is not null && JsEquality.AreSame(JsValue.From(this), JsValue.From(other));

    /// <inheritdoc/>
    public override int GetHashCode() => JsEquality.HashOf(JsValue.From(this));

    /// <summary>A short form of the object as JavaScript writes it.</summary>
    public sealed override string ToString() => JsText.Line(JsValue.From(this));

    bool IForeignValue.HasSameContent(object? other) => JsEquality.AreSame(JsValue.From(this), JsValue.From(other));

    string IForeignValue.ToLine() => ToString();

    string IForeignValue.ToSnapshot() => JsText.Snapshot(JsValue.From(this));

    internal static JsObject Over(JsValue value, Type type)
    {
        var made = (JsObject)Activator.CreateInstance(type, nonPublic: true)!;
        made.changes.Clear();
        made.origin = value;
        return made;
    }

    /// <summary>For generated code. Reads a property.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected T Get<T>(string name)
    {
        var isChanged = changes.TryGetValue(name, out var value);
        if (value is T given)
        {
            return given;
        }

        return !isChanged && origin is null ? default! : (T)ToDotNet.Convert(this[name], typeof(T), Subject(name))!;
    }

    /// <summary>For generated code. Sets a property while the object is being made.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void Set(string name, object? value) => changes[name] = value;

    private string Subject(string name) => $"Property '{name}' of {GetType().Name}";

    private JsValue Unchanged(string name) => origin switch
    {
        null => JsValue.Undefined,
        { Kind: JsKind.Opaque } => throw ToDotNet.Mismatch(origin, GetType(), $"The {GetType().Name} whose '{name}' was read"),
        _ => origin[name],
    };
}
