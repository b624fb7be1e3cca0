using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using SafeTest.Core.Values;
using SafeTest.Reflection;

namespace SafeTest.JavaScript.Values;

/// <summary>
/// Reads a <see cref="JsValue"/> as the type that the test's code declares. A page never names a type, so it can have no other built.
/// A <c>subject</c> says what the value is to the user, and starts the error if the value does not fit.
/// </summary>
internal static class ToDotNet
{
    private const int RestOfTuple = 7;

    private static readonly ConditionalWeakTable<object, JsValue> Origins = [];

    /// <summary>The value from which a collection, delegate or task was read, so that it goes back as the page's own object.</summary>
    public static JsValue? OriginOf(object value) => Origins.TryGetValue(value, out var origin) ? origin : null;

    /// <summary>What <c>dynamic</c> code gets.</summary>
    public static JsValue? Loose(JsValue value) => value.Kind == JsKind.Null ? null : value;

    public static object? Convert(JsValue value, Type type, string subject)
    {
        if (type == typeof(JsValue) || type == typeof(object))
        {
            return type == typeof(object) ? Loose(value) : value;
        }

        var underlying = Nullable.GetUnderlyingType(type);
        var isMissing = value.Kind is JsKind.Null or JsKind.Undefined;
        if (type == typeof(void) || (isMissing && (!type.IsValueType || underlying is not null)))
        {
            return null;
        }

        if (isMissing && type == typeof(CancellationToken))
        {
            return CancellationToken.None;
        }

        var wanted = underlying ?? type;
        return JsScalars.Read(value, wanted) ?? value.Conversions.GetOrAdd(wanted, _ => BuildOrRefuse(value, wanted, subject));
    }

    public static BoundaryException Mismatch(JsValue value, Type type, string subject) => new(value.Kind == JsKind.Opaque
        ? $"{subject} is {value.Content}, whose content cannot cross. A test can hand it back to the page, and do nothing else with it. "
            + "To look at it, mark a function that takes plain data."
        : $"{subject} is {JsText.Line(value)} in the page, which does not fit {TypeNames.Short(type)}. "
            + "Correct its type in the front end, or the value that the front end gives it.");

    private static object BuildOrRefuse(JsValue value, Type type, string subject)
    {
        var built = Build(value, type, subject) ?? throw Mismatch(value, type, subject);
        if (built is not (ValueType or Array or JsObject or Exception))
        {
            Origins.TryAdd(built, value);
        }

        return built;
    }

    private static object? Build(JsValue value, Type type, string subject) => value.Kind switch
    {
        JsKind.Object or JsKind.Error or JsKind.Opaque when type.IsAssignableTo(typeof(JsObject)) && !type.IsAbstract =>
            JsObject.Over(value, type),
        _ when type == typeof(Exception) || type == typeof(JsException) => new JsException(value),
        _ when type.IsAssignableTo(typeof(Task)) => AsTask(value, type, subject),
        JsKind.AbortSignal when type == typeof(CancellationToken) => value.Content,
        JsKind.Function when type.IsSubclassOf(typeof(MulticastDelegate)) => JsFunctions.ToDelegate(value, type, subject),
        JsKind.Array when type.IsValueType && type.IsAssignableTo(typeof(ITuple)) => Tuple(value, 0, type, subject),
        JsKind.Array when type.IsSZArray => ArrayOf(value, type.GetElementType()!, subject),
        JsKind.Array when ValueTypes.IsMadeFrom(type, typeof(IReadOnlyList<>), typeof(IReadOnlyCollection<>), typeof(IEnumerable<>)) =>
            Collection(nameof(ListOf), value, type, subject),
        JsKind.Set when ValueTypes.IsMadeFrom(type, typeof(IReadOnlySet<>)) => Collection(nameof(SetOf), value, type, subject),
        JsKind.Map when ValueTypes.IsMadeFrom(type, typeof(IReadOnlyDictionary<,>)) => Collection(nameof(MapOf), value, type, subject),
        _ => null,
    };

    private static object Collection(string method, JsValue value, Type type, string subject) =>
        Generics.Call(typeof(ToDotNet), method, type.GenericTypeArguments, value, subject);

    private static Array ArrayOf(JsValue value, Type itemType, string subject)
    {
        var items = value.Items;
        var array = Array.CreateInstance(itemType, items.Count);
        for (var index = 0; index < items.Count; index++)
        {
            array.SetValue(Convert(items[index], itemType, $"{subject}, at [{index}],"), index);
        }

        return array;
    }

    private static ReadOnlyCollection<T> ListOf<T>(JsValue value, string subject) => new((T[])ArrayOf(value, typeof(T), subject));

    private static ReadOnlySet<T> SetOf<T>(JsValue value, string subject) => new(ListOf<T>(value, subject).ToHashSet());

    private static ReadOnlyDictionary<TKey, TValue> MapOf<TKey, TValue>(JsValue value, string subject)
        where TKey : notnull
    {
        var map = new OrderedDictionary<TKey, TValue>();
        var keySubject = $"{subject}, in a key,";
        foreach (var (key, item) in value.Entries)
        {
            var typedKey = (TKey?)Convert(key, typeof(TKey), keySubject) ?? throw Mismatch(key, typeof(TKey), keySubject);
            map[typedKey] = (TValue)Convert(item, typeof(TValue), $"{subject}, at [{JsText.Line(key)}],")!;
        }

        return new(map);
    }

    private static object Tuple(JsValue value, int start, Type type, string subject)
    {
        var parts = type.GenericTypeArguments.Select((part, index) => index == RestOfTuple
            ? Tuple(value, start + index, part, subject)
            : Convert(value[start + index], part, $"{subject}, at [{start + index}],"));
        return Activator.CreateInstance(type, [.. parts])!;
    }

    // Anything can be awaited in JavaScript, so a function that promises a value may also return it.
    private static Task AsTask(JsValue value, Type type, string subject)
    {
        if (value.Content is Task own and not Task<JsValue>)
        {
            return type.IsInstanceOfType(own) ? own : throw Mismatch(value, type, subject);
        }

        var promise = value.Content as Task<JsValue> ?? Task.FromResult(value);
        var result = type.GenericTypeArguments.FirstOrDefault() ?? typeof(object);
        return JsTasks.Observed((Task)Generics.Call(typeof(ToDotNet), nameof(AwaitAsync), result, promise, subject));
    }

    // An async method that ends at once may give a shared task, which could not stand for one promise.
    private static Task<T> AwaitAsync<T>(Task<JsValue> promise, string subject) => promise.ContinueWith(
        settled => (T)Convert(settled.GetAwaiter().GetResult(), typeof(T), subject)!,
        CancellationToken.None,
        TaskContinuationOptions.ExecuteSynchronously,
        TaskScheduler.Default);
}
