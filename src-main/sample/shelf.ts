import type { SetType } from "../../src-shared/model/set-type.ts";

/**
 * The set types by specialty, all invented. Most counts suit the use, some are too few and some too many.
 * A null price is one that nobody has looked up.
 */
// prettier-ignore
export const shelf: Record<string, Record<string, [owned: number, price: number | null]>> = {
  "General Surgery": {
    "Major Basic": [14, 7800], "Minor Basic": [23, 3900], "Laparoscopy Basic": [14, 9600],
    "Laparoscope 10 mm 30°": [9, 5200], "Laparoscope 5 mm 30°": [10, 4900], "Camera Head and Light Cord": [18, 14500],
    "Cholangiogram": [6, 1900], "Hernia": [11, 3100], "Bowel Resection": [7, 6400],
    "Table-Mounted Retractor": [6, 12800], "Bariatric Long": [4, 11200], "Liver Retractor": [4, 3600],
    "Rectal": [7, 2700], "Breast": [8, 3300], "Gamma Probe": [6, 8900], "Thyroid": [4, 4100],
    "Long Instruments": [9, 3500], "Trauma Laparotomy": [2, 9400], "Vein Stripping": [4, 1700],
  },
  Orthopedics: {
    "Ortho Major": [17, 8700], "Ortho Minor": [9, 4600], "Total Knee Femoral": [9, 21500],
    "Total Knee Tibial": [9, 18400], "Total Hip Acetabular": [10, 19800], "Total Hip Broaches": [9, 22600],
    "Hip Retractors": [6, 4300], "Anterior Hip": [6, 7600], "Large Bone Power": [18, 16900],
    "Small Bone Power": [12, 11800], "Knee Revision": [3, 27500], "Cement Removal": [3, 6200],
    "Shoulder Arthroplasty": [4, 23400], "Shoulder Retractors": [4, 3800], "Small Fragment": [6, 13600],
    "Large Fragment": [7, 15200], "Femoral Nail": [4, 17800], "Cannulated Screws": [5, 9100],
    "Distal Radius": [5, 10400], "Hand": [10, 4200], "Foot and Ankle": [6, 5300], "Hardware Removal": [4, 4800],
    "External Fixator": [4, 14100], "Amputation": [3, 2900],
  },
  "Sports Medicine": {
    "Knee Arthroscopy": [10, 6900], "Shoulder Arthroscopy": [7, 8800], "Arthroscope 4 mm 30°": [12, 4700],
    "Arthroscope 4 mm 70°": [3, 4900], "Shaver Handpiece": [11, 7400], "ACL Reconstruction": [6, 12300],
    "Graft Preparation": [6, 3400], "Meniscal Repair": [4, 2800], "Suture Passers": [7, 5600],
    "Hip Arthroscopy": [3, 13200],
  },
  "Neuro and Spine": {
    "Laminectomy": [9, 9800], "Kerrison Rongeurs": [8, 6700], "Spine Curettes": [7, 3900],
    "High-Speed Drill": [10, 18600], "Lumbar Retractor": [8, 7200], "Tubular Retractor": [5, 11400],
    "Pedicle Screw Instruments": [6, 26800], "Anterior Cervical": [4, 12100], "Cervical Distractor": [4, 4400],
    "Craniotomy": [5, 14700], "Skull Clamp": [4, 8300], "Neuro Micro": [4, 12900], "Cranial Plating": [4, 9500],
    "Shunt": [4, 3200], "Aneurysm Clip Appliers": [2, 15800], "Emergency Burr Hole": [2, 4500],
    "Stereotactic Frame": [1, 38000],
  },
  "Cardiac and Thoracic": {
    "Open Heart": [7, 24500], "Sternal Saw": [7, 9700], "Coronary Micro": [6, 13800], "Mammary Retractor": [6, 6600],
    "Vein Harvest": [6, 8400], "Valve": [5, 11900], "Internal Paddles": [7, 2600], "Thoracotomy": [5, 10800],
    "Thoracoscopy": [4, 14300], "Mediastinoscopy": [3, 7100], "Pacemaker": [4, 2400],
    "Emergency Resternotomy": [2, 5900],
  },
  Vascular: {
    "Vascular Major": [4, 11600], "Vascular Minor": [4, 6300], "Carotid": [4, 5400], "Fistula": [5, 4700],
    "Tunneler": [4, 2100], "Aortic Clamps": [4, 7900], "Vascular Micro": [4, 6800], "Endovascular Cutdown": [3, 3700],
  },
  Gynecology: {
    "Abdominal Hysterectomy": [8, 6900], "Vaginal Hysterectomy": [7, 5800], "Dilation and Curettage": [12, 2200],
    "Diagnostic Hysteroscope": [6, 7300], "Operative Hysteroscope": [4, 10900], "Gyn Laparoscopy": [6, 8600],
    "Uterine Manipulator": [6, 2900], "Cesarean": [10, 4400], "Pelvic Floor Repair": [4, 3600],
    "Cone Biopsy": [4, null], "Postpartum Hemorrhage": [2, 2500], "Tubal Microsurgery": [2, 5100],
  },
  Urology: {
    "Cystoscopy": [11, 8200], "Resectoscope": [6, 12600], "Semirigid Ureteroscope": [4, 11300],
    "Flexible Ureteroscope": [6, 17400], "Urethral Dilators": [6, 1400], "Nephroscope": [3, 13900],
    "Robotic Basic": [6, 9200], "Robotic Endoscope": [5, 28500], "Robotic Arms": [6, 15600], "Kidney": [5, 6100],
    "Scrotal": [4, 2300], "Open Prostate": [3, 5500],
  },
  "Ear, Nose and Throat": {
    "Tonsil and Adenoid": [4, 3400], "Myringotomy": [9, 1600], "Sinus Endoscopy": [5, 12700], "Sinus Scopes": [5, 9900],
    "Microdebrider": [5, 7800], "Septoplasty": [7, 4300], "Middle Ear": [3, 9400], "Mastoid Drill": [3, 13500],
    "Microlaryngoscopy": [4, 10600], "Neck Dissection": [3, 6500], "Tracheostomy": [4, 2400],
    "Dental Extraction": [2, null], "Airway Foreign Body": [2, 11800],
  },
  Ophthalmology: {
    "Cataract": [11, 4600], "Phaco Handpiece": [13, 6200], "Toric Markers": [6, 1300], "Vitrectomy": [6, 8900],
    "Retina Lenses": [6, 5700], "Glaucoma": [4, 3800], "Cornea Transplant": [3, 7400], "Eye Muscle": [6, 2900],
    "Oculoplastic": [4, 3500], "Open Globe": [2, 4100],
  },
  Plastics: {
    "Plastic Major": [6, 5900], "Plastic Minor": [4, 3100], "Lighted Breast Retractor": [4, 3900],
    "Liposuction": [4, 4200], "Dermatome": [4, 9800], "Skin Mesher": [4, 7600], "Microvascular": [2, 11500],
    "Rhinoplasty": [3, 5200], "Facial Plating": [3, 14900], "Tendon Repair": [3, null],
  },
};

const emergency = { minimum: 2, shortageCost: 6000 };

/** What sets some set types apart from the defaults. */
export const particulars: Record<string, Partial<SetType>> = {
  "Trauma Laparotomy": emergency,
  "Emergency Burr Hole": emergency,
  "Emergency Resternotomy": emergency,
  "Postpartum Hemorrhage": emergency,
  "Airway Foreign Body": emergency,
  Cesarean: { minimum: 4, target: 0.999, shortageCost: 6000 },
  "Open Heart": { target: 0.995, shortageCost: 5500 },
  Craniotomy: { target: 0.995, shortageCost: 5000 },
  "Total Knee Femoral": { shortageCost: 4000 },
  "Total Knee Tibial": { shortageCost: 4000 },
  "Total Hip Acetabular": { shortageCost: 4000 },
  "Total Hip Broaches": { shortageCost: 4000 },
  "Pedicle Screw Instruments": { shortageCost: 4500 },
  "Robotic Endoscope": { shortageCost: 3500, lifeYears: 5 },
  "Flexible Ureteroscope": { lifeYears: 3, upkeepPerYear: 2400, outOfService: 1 },
  "Large Bone Power": { lifeYears: 5, upkeepPerYear: 900, outOfService: 1 },
  "Phaco Handpiece": { lifeYears: 4, outOfService: 2 },
  "Camera Head and Light Cord": { lifeYears: 5, upkeepPerYear: 600, outOfService: 1 },
  "Vascular Major": { canCover: "Vascular Minor", substitutionCost: 40 },
  "Plastic Major": { canCover: "Plastic Minor", substitutionCost: 25 },
  "Operative Hysteroscope": { canCover: "Diagnostic Hysteroscope", substitutionCost: 30 },
  "Laparoscope 10 mm 30°": { canCover: "Laparoscope 5 mm 30°" },
  "Laparoscope 5 mm 30°": { canCover: "Laparoscope 10 mm 30°" },
};
