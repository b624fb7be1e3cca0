using System.Xml.Linq;

namespace SafeTest.Build;

/// <summary>For JSON that <c>JsonReaderWriterFactory</c> has read as XML.</summary>
internal static class JsonElements
{
    /// <summary>The reader makes a key the element's name, or an attribute if the key is no valid XML name.</summary>
    public static string JsonKey(this XElement member) => member.Attribute("item")?.Value ?? member.Name.LocalName;
}
