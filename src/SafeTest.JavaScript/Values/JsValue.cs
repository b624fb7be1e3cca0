using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using SafeTest.Core.Values;
using SafeTest.JavaScript.Values;

namespace SafeTest.JavaScript;

/// <summary>
/// A JavaScript value of any type, which never changes. Read it like JSON, with indexers and casts, or as <c>dynamic</c>.
/// A value that came from a page goes back to that page as the same object.
/// </summary>
public sealed partial class JsValue : IForeignValue
{
    internal JsValue(JsKind kind, object? content = null)
    {
        Kind = kind;
        Content = content;
    }

    /// <summary>JavaScript's <c>undefined</c>.</summary>
    public static JsValue Undefined { get; } = new(JsKind.Undefined);

    /// <summary>JavaScript's <c>null</c>.</summary>
    public static JsValue Null { get; } = new(JsKind.Null);

    /// <summary>What this value is.</summary>
    public JsKind Kind { get; }

    /// <summary>Whether this is <c>undefined</c>.</summary>
    public bool IsUndefined => Kind == JsKind.Undefined;

    /// <summary>The items of an array or a set.</summary>
    public IReadOnlyList<JsValue> Items => Content is List<JsValue> items ? items.AsReadOnly() : throw Lacks("items");

    /// <summary>The properties of an object or an error.</summary>
    public IReadOnlyDictionary<string, JsValue> Properties => new ReadOnlyDictionary<string, JsValue>(Fields);

    /// <summary>
    /// The .NET value of a scalar, a task or a token; a list of items or entries; the fields;
    /// a delegate or a <see cref="PageFunction"/>; or the words for an opaque value.
    /// </summary>
    internal object? Content { get; }

    internal OrderedDictionary<string, JsValue> Fields => Content as OrderedDictionary<string, JsValue> ?? throw Lacks("properties");

    internal List<(JsValue Key, JsValue Value)> Entries => (List<(JsValue, JsValue)>)Content!;

    /// <summary>The object in a page that this value shows.</summary>
    internal PageHandle? Handle { get; init; }

    /// <summary>The page's object of which this is a copy with changes.</summary>
    internal JsValue? Base { get; init; }

    /// <summary>For an error, the test's exception from which it was made.</summary>
    internal Exception? Cause { get; init; }

    /// <summary>For an error from a page, where it was made.</summary>
    internal Lazy<JsStack>? Stack { get; init; }

    /// <summary>What this value has been read as. Reading it twice gives one object, so a cycle stays a cycle.</summary>
    internal ConcurrentDictionary<Type, object> Conversions => LazyInitializer.EnsureInitialized(ref field);

    /// <summary>A property of an object or an error, or <see cref="Undefined"/> if there is none.</summary>
    public JsValue this[string name] => Fields.GetValueOrDefault(name) ?? Undefined;

    /// <summary>An item of an array, or <see cref="Undefined"/> if there is none.</summary>
    public JsValue this[int index] => Items.ElementAtOrDefault(index) ?? Undefined;

    /// <summary>What a .NET value is in a page.</summary>
    public static JsValue From(object? value) => new FromDotNet().Convert(value);

    /// <summary>Reads this value as a .NET type, such as a generated record or a list.</summary>
    public T As<T>() => (T)ToDotNet.Convert(this, typeof(T), "The value")!;

    /// <summary>A copy of this object in which one property has another value. The other properties keep their identity.</summary>
    public JsValue With(string name, object? value)
    {
        var copy = NewCopy();
        copy.Fields[name] = From(value);
        return copy;
    }

    /// <summary>Calls this function, and waits until it returns.</summary>
    public JsValue Invoke(params object?[] arguments)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        return JsFunctions.Call(this, [.. arguments.Select(From)]);
    }

    /// <summary>Whether another value has the same content. It may be a .NET value, such as a string or an anonymous object.</summary>
    public override bool Equals(object? obj) => obj is not null && JsEquality.AreSame(this, From(obj));

    /// <inheritdoc/>
    public override int GetHashCode() => JsEquality.HashOf(this);

    /// <summary>A string's own text, or else a short form of the value as JavaScript writes it.</summary>
    public override string ToString() => Kind == JsKind.String ? (string)Content! : JsText.Line(this);

    bool IForeignValue.HasSameContent(object? other) => JsEquality.AreSame(this, From(other));

    string IForeignValue.ToLine() => JsText.Line(this);

    string IForeignValue.ToSnapshot() => JsText.Snapshot(this);

    /// <summary>A copy of this object, whose fields the caller changes before anyone else sees it.</summary>
    internal JsValue NewCopy()
    {
        var isInPage = Handle is not null;
        OrderedDictionary<string, JsValue> fields = isInPage && Kind == JsKind.Opaque ? [] : new(Fields);
        return new(JsKind.Object, fields) { Base = isInPage ? this : Base };
    }

    internal BoundaryException Lacks(string parts) => Kind == JsKind.Opaque
        ? ToDotNet.Mismatch(this, typeof(object), "The value")
        : new($"The value is {JsText.Line(this)}, which has no {parts}. Check its Kind first.");
}
