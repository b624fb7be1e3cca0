using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace SafeTest.JavaScript;

/// <summary>A plain object that serves as a table, as TypeScript's <c>Record&lt;string, T&gt;</c> does.</summary>
/// <typeparam name="T">The type of its values.</typeparam>
[SuppressMessage("Naming", "CA1710:Identifiers should have correct suffix", Justification = "It has TypeScript's name.")]
public sealed record JsRecord<T> : JsObject, IReadOnlyDictionary<string, T>
{
    /// <summary>An empty table, for an initializer to fill.</summary>
    public JsRecord()
    {
    }

    /// <summary>A table with these entries.</summary>
    public JsRecord(IEnumerable<KeyValuePair<string, T>> entries)
    {
        ArgumentNullException.ThrowIfNull(entries);
        foreach (var (key, value) in entries)
        {
            Set(key, value);
        }
    }

    /// <inheritdoc/>
    public int Count => Keys.Count();

    /// <inheritdoc/>
    public IEnumerable<string> Keys => Origin is null ? Changes.Keys : Origin.Fields.Keys.Union(Changes.Keys);

    /// <inheritdoc/>
    public IEnumerable<T> Values => Keys.Select(Get<T>);

    /// <inheritdoc/>
    public new T this[string key]
    {
        get => TryGetValue(key, out var value) ? value : throw new KeyNotFoundException($"There is no '{key}' in {this}.");
        init => Set(key, value);
    }

    /// <summary>A copy with one entry added or replaced. The other values keep their identity.</summary>
    public JsRecord<T> With(string key, T value)
    {
        var copy = this with { };
        copy.Set(key, value);
        return copy;
    }

    /// <inheritdoc/>
    public bool ContainsKey(string key) => Changes.ContainsKey(key) || Origin?.Fields.ContainsKey(key) == true;

    /// <inheritdoc/>
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out T value)
    {
        var isThere = ContainsKey(key);
        value = isThere ? Get<T>(key) : default;
        return isThere;
    }

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, T>> GetEnumerator() =>
        Keys.Select(key => KeyValuePair.Create(key, Get<T>(key))).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
