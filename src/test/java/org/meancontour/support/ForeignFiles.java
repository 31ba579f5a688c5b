package org.meancontour.support;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Small files of each format that other programs write, built byte by byte. */
public final class ForeignFiles {
    public static final String GEOJSON = """
            {"type":"FeatureCollection","features":[{"type":"Feature","geometry":{"type":"Polygon","coordinates":
            [[[10,10],[50,10],[50,50],[10,50],[10,10]],[[20,20],[30,20],[30,30],[20,30],[20,20]]]},
            "properties":{"name":"\u7d30\u80de","classification":{"name":"\u041e\u043f\u0443\u0445\u043e\u043b\u044c","color":[200,0,0]}}}]}
            """;

    /** Its mask is the pixels 1 and 2 of the columns 1 to 3. */
    public static final String COCO = """
            {"annotations":[{"image_id":7,"category_id":3,"segmentation":{"size":[4,5],"counts":[5,2,2,2,2,2,5]}},
            {"image_id":7,"category_id":3,"segmentation":{"size":[4,5],"counts":"5220003"}},
            {"image_id":7,"category_id":3,"segmentation":[[0,0,2,0,2,2,0,2],[1,1,3,1,3,3,1,3]]}],
            "images":[{"id":7,"file_name":"a.png","width":5,"height":4}],"categories":[{"id":3,"name":"cell"}]}
            """;

    public static final String LABELME = """
            {"version":"5.2","shapes":[
            {"label":"dog","points":[[2,2],[12,2],[12,12],[2,12]],"group_id":1,"shape_type":"polygon"},
            {"label":"dog","points":[[20,2],[25,6]],"group_id":1,"shape_type":"rectangle"},
            {"label":"ball","points":[[30,30],[33,34]],"group_id":null,"shape_type":"circle"}],
            "imagePath":"a.png","imageData":null,"imageHeight":40,"imageWidth":40}
            """;

    /** A box that moves by 2 px a frame, where CVAT's own shape on frame 1 is far off. It is away on the frames 3 to 5. */
    public static final String CVAT = """
            <annotations><version>1.1</version><meta><task><size>7</size>
            <original_size><width>60</width><height>40</height></original_size></task></meta>
            <track id="0" label="car">
            <box frame="0" keyframe="1" outside="0" xtl="0" ytl="5" xbr="10" ybr="15"/>
            <box frame="1" keyframe="0" outside="0" xtl="40" ytl="25" xbr="50" ybr="35"/>
            <box frame="2" keyframe="1" outside="0" xtl="4" ytl="5" xbr="14" ybr="15"/>
            <box frame="3" keyframe="1" outside="1" xtl="4" ytl="5" xbr="14" ybr="15"/>
            <box frame="6" keyframe="1" outside="0" xtl="12" ytl="5" xbr="22" ybr="15"/>
            </track></annotations>
            """;

    /** Gives the value of a voxel. */
    public interface Voxel {
        int at(int i, int j, int k);
    }

    private ForeignFiles() {}

    private static byte[] withVoxels(byte[] header, int[] size, Voxel voxel) {
        byte[] bytes = Arrays.copyOf(header, header.length + size[0] * size[1] * size[2]);
        for (int n = 0; n < bytes.length - header.length; n++) {
            bytes[header.length + n] = (byte) voxel.at(n % size[0], n / size[0] % size[1], n / size[0] / size[1]);
        }
        return bytes;
    }

    /** Big-endian, in mm, with the three rows of an sform. */
    public static byte[] nifti(int[] size, float[] sform, Voxel voxel) {
        ByteBuffer header = ByteBuffer.allocate(352).putInt(348).putShort(40, (short) 3);
        for (int axis = 0; axis < 3; axis++) {
            header.putShort(42 + 2 * axis, (short) size[axis]);
        }
        header.putShort(70, (short) 2)
                .putFloat(108, 352)
                .put(123, (byte) 2)
                .putShort(254, (short) 1)
                .put(344, "n+1".getBytes(StandardCharsets.US_ASCII));
        header.position(280).asFloatBuffer().put(sform);
        return withVoxels(header.array(), size, voxel);
    }

    public static byte[] nrrd(int[] size, String fields, Voxel voxel) {
        String header = "NRRD0004\ntype: uchar\ndimension: 3\nencoding: raw\nsizes: %d %d %d\n%s\n"
                .formatted(size[0], size[1], size[2], fields);
        return withVoxels(header.getBytes(StandardCharsets.UTF_8), size, voxel);
    }

    /** Pages of 8 x 8 bytes, at 4,000 pixels per centimetre. */
    public static byte[] tiff(String description, int pages, Voxel voxel) {
        byte[] text = description.getBytes(StandardCharsets.UTF_8);
        int start = 16 + text.length;
        byte[] pixels = withVoxels(
                ByteBuffer.allocate(start)
                        .putInt(0x4D4D002A)
                        .putInt(start + 64 * pages)
                        .putInt(4000)
                        .putInt(1)
                        .put(text)
                        .array(),
                new int[] {8, 8, pages},
                voxel);
        ByteBuffer out = ByteBuffer.allocate(pixels.length + 102 * pages).put(pixels);
        for (int page = 0; page < pages; page++) {
            int[][] tags = {
                {256, 4, 1, 8},
                {257, 4, 1, 8},
                {258, 4, 1, 8},
                {270, 2, text.length, 16},
                {273, 4, 1, start + 64 * page},
                {282, 5, 1, 8},
                {283, 5, 1, 8},
                {296, 4, 1, 3}
            };
            out.putShort((short) tags.length);
            for (int[] tag : tags) {
                out.putShort((short) tag[0])
                        .putShort((short) tag[1])
                        .putInt(tag[2])
                        .putInt(tag[3]);
            }
            out.putInt(page + 1 < pages ? out.position() + 4 : 0);
        }
        return out.array();
    }

    /** One small file for each reader, by its extension. */
    public static List<Map.Entry<String, byte[]>> all() {
        int[] size = {6, 6, 2};
        List<DicomFiles.Contour> contours =
                List.of(DicomFiles.Contour.square("a", 0, 0, 9, 0), DicomFiles.Contour.square("a", 1, 1, 9, 2));
        Voxel box = (i, j, k) -> i > 1 && j > 1 && i < 5 && j < 5 ? 1 : 0;
        return List.of(
                Map.entry("geojson", GEOJSON.getBytes(StandardCharsets.UTF_8)),
                Map.entry("json", COCO.getBytes(StandardCharsets.UTF_8)),
                Map.entry("json", LABELME.getBytes(StandardCharsets.UTF_8)),
                Map.entry("xml", CVAT.getBytes(StandardCharsets.UTF_8)),
                Map.entry("dcm", new DicomFiles(false).structureSet(contours)),
                Map.entry("dcm", new DicomFiles(true).structureSet(contours)),
                Map.entry("nii", nifti(size, new float[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0}, box)),
                Map.entry("nrrd", nrrd(size, "space directions: (1,0,0) (0,1,0) (0,0,2)\n", box)),
                Map.entry("seg.nrrd", nrrd(size, "Segment0_Name:=a\nSegment0_Color:=1 0 0\n", box)),
                Map.entry(
                        "tif",
                        tiff(
                                "<OME><Pixels DimensionOrder=\"XYZCT\" SizeZ=\"2\"" + " PhysicalSizeX=\"2\"/></OME>",
                                2,
                                box)));
    }
}
